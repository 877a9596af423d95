import type { Document } from '../../model/document.js';
import { clip } from '../compare/rules.js';
import type { Verdict } from '../results.js';
import type { Claim } from '../scenario.js';
import { failed, inDocument, NO_DOCUMENT, PASSED, show, textOfDocument, type Evidence } from './verdict.js';

type TextClaim = Claim & { readonly type: 'contains' | 'lacks' | 'matches' };

export function judgeText(claim: TextClaim, evidence: Evidence): Verdict {
  const { documents } = evidence;
  for (const [index, document] of documents.entries()) {
    const message = complaintAbout(writtenText(document, evidence), claim);
    const expected =
      claim.type === 'matches' ? String(claim.pattern) : claim.type === 'contains' ? claim.text : undefined;
    if (message)
      return failed({ message: inDocument(index, documents) + message, expected, actual: show([document]) });
  }
  return documents.length > 0 ? PASSED : NO_DOCUMENT;
}

/** The text of a file is taken as it stands, not as it would be written again. */
function writtenText(document: Document, { context, scene }: Evidence): string {
  const [source] = context.documents;
  const isFile = source?.type === 'file' && !source.select && document.kind !== 'binary';
  const { workspace } = scene.session;
  return isFile && document.baseUri && workspace.kindOf(document.baseUri)
    ? workspace.readText(document.baseUri)
    : textOfDocument(document);
}

function complaintAbout(text: string, claim: TextClaim): string | undefined {
  const around = (index: number): string => JSON.stringify(clip(text, index, 160));
  if (claim.type === 'matches')
    return claim.pattern.test(text) ? undefined : `there is no match in ${around(0)}`;
  const index = text.indexOf(claim.text);
  if (claim.type === 'lacks') return index < 0 ? undefined : `it is there: ${around(index)}`;
  return index < 0
    ? `it is not there; the nearest is ${around(endOfLongestStart(text, claim.text))}`
    : undefined;
}

/** Where the longest beginning of `wanted` that the text has breaks off. */
function endOfLongestStart(text: string, wanted: string): number {
  let [found, missing] = [0, wanted.length];
  while (missing - found > 1) {
    const length = (found + missing) >> 1;
    if (text.includes(wanted.slice(0, length))) found = length;
    else missing = length;
  }
  return text.indexOf(wanted.slice(0, found)) + found;
}
