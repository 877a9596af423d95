import { rewrite, type XmlDocument } from '../../engine/index.js';
import { definePass } from './pass.js';
import type { Profile } from './profile.js';

export const tidyPunctuationStep = definePass(
  'tidy-punctuation',
  'Removes white space after opening and before closing punctuation, as the profile lists it',
  tidyPunctuation,
);

const SPACE = '[ \\t\\r\\n]';

export function tidyPunctuation(document: XmlDocument, { punctuation }: Profile): XmlDocument {
  const { 'no-space-after': opening, 'no-space-before': closing } = punctuation;
  // Each is tried only at the first of a run of spaces, so a long run costs no more than its length.
  const cases = [
    opening && `(?<=(?:${opening.source})${SPACE})${SPACE}*`,
    closing && `(?<!${SPACE}{2})${SPACE}*(?=${closing.source})`,
  ].filter(Boolean);
  if (cases.length === 0) return document;
  const unwanted = new RegExp(`${SPACE}(?:${cases.join('|')})`, 'gu');
  return rewrite(document, {}, { text: ({ value }) => value.replace(unwanted, '') });
}
