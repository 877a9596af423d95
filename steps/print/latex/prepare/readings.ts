import {
  attributeOf,
  childElements,
  descendants,
  didYouMean,
  withAttribute,
  withChildren,
  type XmlElement,
} from '../../../../engine/index.js';
import { isTei, rewriteTei, tei } from '../../../tei/tei.js';
import type { Warn } from './markup.js';

const READING_TYPES = `manual variation-substance variation-orthography variation-absent variation-present
  variation-inversion variation-choice correction-addition correction-deletion correction-substitution
  correction-transposition deletion-of-addition deletion-of-deletion deletion-of-substitution
  substitution-of-addition conjecture-supplied conjecture-removed conjecture-corrected
  omission omit addition corrAddition corrDeletion corrReplace`.split(/\s+/);

/** Before version 1.0.0 of the LombardPress schema, a type only had to contain one of these. */
const OLD_READING_TYPE = /om\.|add\.sed\.del|addCorrection|corr\.|rep\.|intextu/;

/** Gives every `app` one `lem`, followed by its readings. */
export function normalizeEntries(text: XmlElement): XmlElement {
  return rewriteTei(text, {
    rdgGrp: (group, { children }) =>
      children(group).map((child) => (isTei(child, 'rdg') ? inheritType(child, group) : child)),
    app: (app, { copy }) => withLemma(copy(app)),
  });
}

function inheritType(reading: XmlElement, group: XmlElement): XmlElement {
  return withAttribute(reading, 'type', attributeOf(reading, 'type') ?? attributeOf(group, 'type'));
}

/** Without a `lem`, the first reading is the text, and the entry must say whose it is. */
function withLemma(app: XmlElement): XmlElement {
  const [lem, ...further] = childElements(app, 'lem');
  const [first] = childElements(app, 'rdg');
  const base = lem ?? first;
  const others = app.children
    .filter((child) => child !== base)
    .map((child) => (child.kind === 'element' && further.includes(child) ? renamed(child, 'rdg') : child));
  const entry = withChildren(app, [base ? renamed(base, 'lem') : tei('lem'), others]);
  return !lem && first ? withAttribute(entry, 'type', 'positive') : entry;
}

function renamed(element: XmlElement, local: string): XmlElement {
  return { ...element, name: { ...element.name, local } };
}

/** In a critical text a correction stands in the text, and what it corrects in the apparatus. */
export function correctionsAsEntries(text: XmlElement): XmlElement {
  return rewriteTei(text, {
    choice(choice, { copy, children }) {
      const [corr] = childElements(choice, 'corr');
      const [sic] = childElements(choice, 'sic');
      if (!corr || !sic || childElements(choice).length > 2) return copy(choice);
      const rejected = tei('rdg', {}, { ...sic, attributes: [], children: children(sic) });
      return withChildren(renamed(choice, 'app'), [tei('lem', {}, copy(corr)), rejected]);
    },
  });
}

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
