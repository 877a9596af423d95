import type { XmlDocument } from '../../engine/index.js';
import { applyEdits } from './apply-edits.js';
import type { State } from './edits/inline.js';
import { markAntilabes } from './mark-antilabes.js';
import { normalizeCharacters } from './normalize-characters.js';
import type { Warn } from './pass.js';
import type { Profile } from './profile.js';
import { proseToLines } from './prose-to-lines.js';
import { tidyPunctuation } from './tidy-punctuation.js';

/** The reading text of a document: what pipelines/apply-edits.yaml gives, for steps that need it on the side. */
export function emend(
  document: XmlDocument,
  profile: Profile,
  warn: Warn,
  state: State = 'last',
): XmlDocument {
  const normalized = normalizeCharacters(markAntilabes(document, profile, warn), profile);
  return proseToLines(tidyPunctuation(applyEdits(normalized, profile, warn, state), profile), profile);
}
