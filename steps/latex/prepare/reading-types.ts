import { attributeOf, descendants, didYouMean, type XmlElement } from '../../../engine/index.js';
import type { Warn } from '../../../tei/warn.js';

const READING_TYPES = `manual variation-substance variation-orthography variation-absent variation-present
  variation-inversion variation-choice correction-addition correction-deletion correction-substitution
  correction-transposition deletion-of-addition deletion-of-deletion deletion-of-substitution
  substitution-of-addition conjecture-supplied conjecture-removed conjecture-corrected
  omission omit addition corrAddition corrDeletion corrReplace`.split(/\s+/);

/** Before version 1.0.0 of the LombardPress schema, a type only had to contain one of these. */
const OLD_READING_TYPE = /om\.|add\.sed\.del|addCorrection|corr\.|rep\.|intextu/;

/** Warns once for each type of reading that has no formula. `own` are those of the edition's stylesheet. */
export function checkReadingTypes(text: XmlElement, own: readonly string[], warn: Warn): void {
  const known = new Set([...READING_TYPES, ...own]);
  const unknown = new Map<string, XmlElement[]>();
  for (const reading of descendants(text, 'rdg')) {
    const type = attributeOf(reading, 'type');
    if (!type || known.has(type) || OLD_READING_TYPE.test(type)) continue;
    const readings = unknown.get(type) ?? [];
    readings.push(reading);
    unknown.set(type, readings);
  }
  for (const [type, readings] of unknown) {
    const count = readings.length > 1 ? ` (${readings.length} times)` : '';
    warn({
      code: 'unknown-reading-type',
      message: `the reading type "${type}" is unknown, so the reading is printed as it stands${count}`,
      location: readings[0]?.location,
      help: didYouMean(type, known) ?? 'use a type from docs/latex.md, or list your own in "reading-types"',
    });
  }
}
