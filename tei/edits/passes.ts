import type { XmlDocument } from '../../engine/index.js';
import { markReadings } from '../apparatus/mark-readings.js';
import type { Profile } from '../profile/schema.js';
import type { Warn } from '../warn.js';
import { markAntilabes } from './antilabes.js';
import { applyEdits } from './apply.js';
import { normalizeCharacters } from './characters.js';
import { markChanges } from './mark-changes.js';
import { proseToLines } from './prose-to-lines.js';
import { tidyPunctuation } from './punctuation.js';

export type Pass = (document: XmlDocument, profile: Profile, warn: Warn) => XmlDocument;

/** What the steps of these names do. */
export const passes = {
  markAntilabes,
  normalizeCharacters,
  applyEdits,
  tidyPunctuation,
  proseToLines,
  markChanges,
  markReadings,
};
