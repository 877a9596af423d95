import { serializeXml } from '../xml/serialize.js';
import type { Document } from './document.js';
import type { Sequence } from './values.js';

/**
 * The bytes of a document as a file. `parameters` are serialization parameters by expanded name; the
 * document's own `serialization` property overrules them.
 */
export function serializeDocument(
  document: Document,
  parameters?: ReadonlyMap<string, Sequence>,
): Uint8Array {
  if (document.kind === 'binary') return document.bytes;
  if (document.kind === 'text') return Buffer.from(document.text);
  if (document.kind === 'json') return Buffer.from(JSON.stringify(document.json));
  const omit = document.kind === 'html' || parameters?.has('omit-xml-declaration');
  return Buffer.from((omit ? '' : '<?xml version="1.0" encoding="UTF-8"?>\n') + serializeXml(document.tree));
}
