import { isWhitespace, rewrite, type XmlDocument } from '../../engine/index.js';
import { definePass } from './pass.js';
import type { Profile } from '../../tei/profile/load.js';

export const tidyPunctuationStep = definePass(
  'tidy-punctuation',
  'Removes white space after opening and before closing punctuation, as the profile lists it',
  tidyPunctuation,
);

const SPACE = '[ \\t\\r\\n]';

const NOTHING = '[]';

function tidyPunctuation(document: XmlDocument, { punctuation }: Profile): XmlDocument {
  const { 'no-space-after': opening, 'no-space-before': closing } = punctuation;
  if (!opening && !closing) return document;
  const [after, before] = [opening?.source ?? NOTHING, closing?.source ?? NOTHING];
  const misplaced = new RegExp(`(?:${after})${SPACE}|${SPACE}(?:${before})`, 'u');
  // The second case is tried only at the first of a run of spaces, so a long run costs no more than its length.
  const unwanted = new RegExp(`(?<=${after})${SPACE}+|(?<!${SPACE})${SPACE}+(?=${before})`, 'gu');
  const tidy = (text: string): string =>
    !isWhitespace(text) && misplaced.test(text) ? text.replace(unwanted, '') : text;
  return rewrite(document, {}, { text: ({ value }) => tidy(value) });
}
