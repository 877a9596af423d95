import { isWhitespace, rewrite, type XmlDocument } from '../../engine/index.js';
import type { Profile } from '../profile/schema.js';

const SPACE = '[ \\t\\r\\n]';

const NOTHING = '[]';

/** Removes the white space beside the profile's punctuation marks. */
export function tidyPunctuation(document: XmlDocument, { punctuation }: Profile): XmlDocument {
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
