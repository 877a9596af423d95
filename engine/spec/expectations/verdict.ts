import type { Document } from '../../model/document.js';
import { serializeToString } from '../../model/serialize-document.js';
import { serializeXml } from '../../xml/serialize.js';
import { clip } from '../compare/rules.js';
import type { Scene } from '../documents.js';
import type { Outcome } from '../outcome.js';
import type { Failure, Verdict } from '../results.js';
import type { Context, Place } from '../scenario.js';
import type { Suite } from '../suite.js';

/** All that an expectation is judged against. */
export interface Evidence {
  readonly context: Context;
  /** Those of the context. */
  readonly documents: readonly Document[];
  readonly scene: Scene & { readonly outcome: Outcome };
  readonly suite: Suite;
  /** Of the expectation. */
  readonly location: Place;
}

export const PASSED: Verdict = { status: 'passed' };

export function failed(failure: Failure): Verdict {
  return { status: 'failed', failure };
}

export const NO_DOCUMENT = failed({ message: 'there is no document to check' });

/** The most of a document that a report holds. */
const SHOWN_LENGTH = 50_000;

export function textOfDocument(document: Document): string {
  if (document.kind === 'binary') return Buffer.from(document.bytes).toString('latin1');
  return document.kind === 'text'
    ? document.text
    : serializeToString(document).replace(/^<\?xml [^>]*>\n?/, '');
}

export function show(documents: readonly Document[]): string {
  const texts = documents.map((document) => {
    if (document.kind === 'binary') return `(${document.bytes.length} bytes of ${document.contentType})`;
    return document.kind === 'xml' ? serializeXml(document.tree) : textOfDocument(document);
  });
  return clip(texts.join('\n'), 0, SHOWN_LENGTH);
}

/** Which of several documents a message is about. */
export function inDocument(index: number, documents: readonly Document[]): string {
  return documents.length > 1 ? `in document ${index + 1}, ` : '';
}
