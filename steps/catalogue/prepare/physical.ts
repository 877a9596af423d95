// The physical description is printed in two places: its main figures open the entry, the rest has a section.

import {
  attributeOf,
  childElements,
  descendants,
  withChildren,
  type XmlContent,
  type XmlElement,
  type XmlNode,
} from '../../../engine/index.js';
import { isTei, rewriteTei, tei } from '../../../tei/tei.js';
import { cat, plainText, select } from './markup.js';

const OWN_SECTIONS = ['collation', 'layoutDesc', 'handDesc', 'decoDesc', 'additions', 'bindingDesc'];
const DATING = ['when', 'notBefore', 'notAfter', 'from', 'to'];

/** Moves the loci that follow a count into it, since they are the leaves that it counts. */
export function withCountedLeaves(unit: XmlElement): XmlElement {
  return rewriteTei(unit, {
    extent(extent) {
      if (isProse(extent)) return extent;
      const fields: XmlNode[] = [];
      for (const node of extent.children) {
        const index = fields.findLastIndex((field) => field.kind === 'element');
        const count = fields[index];
        if (isTei(node, 'locus', 'locusGrp') && isTei(count, 'measure')) {
          fields[index] = withChildren(count, [count.children, node]);
        } else fields.push(node);
      }
      return withChildren(extent, fields);
    },
  });
}

function isProse(extent: XmlElement): boolean {
  return extent.children.some((child) => child.kind === 'text' && /\p{L}/u.test(child.value));
}

/** What goes into "Parchment codex, 200×150 mm, 96 fols, 12 quires, 1700–1750." */
export function overviewOf(unit: XmlElement): XmlContent {
  const [objectDesc] = select(unit, 'physDesc/objectDesc');
  const parts = select(unit, 'msPart|msFrag');
  const materials = select(objectDesc, 'supportDesc').flatMap((supportDesc) => [
    attributeOf(supportDesc, 'material'),
    ...select(supportDesc, 'support')
      .flatMap((support) => descendants(support, 'material'))
      .map((material) => attributeOf(material, 'key') ?? plainText(material)),
  ]);
  const ownDates = datesOf(unit, undefined);
  return cat(
    'overview',
    { form: objectDesc && attributeOf(objectDesc, 'form'), composite: parts.length > 0 ? 'yes' : undefined },
    [...new Set(materials)].map((key) => key && tei('material', { key })),
    mainFigures(unit),
    ownDates,
    parts.map((part) => datesOf(part, attributeOf(part, 'xml:id'))),
  );
}

/** The `physDesc` without what the overview and the other sections print. */
export function describeObject(unit: XmlElement): XmlElement[] {
  // The overview leaves out the depth, so such dimensions are given again in full.
  const printed = mainFigures(unit).filter((figure) => select(figure, 'depth').length === 0);
  return select(unit, 'physDesc').map((physDesc) =>
    rewriteTei(physDesc, {
      '*': (element, { copy }) =>
        OWN_SECTIONS.includes(element.name.local) || printed.includes(element) ? undefined : copy(element),
    }),
  );
}

/** The outer dimensions and the counts of leaves and quires, unless they are words in a sentence. */
function mainFigures(unit: XmlElement): XmlElement[] {
  const fields = select(unit, 'physDesc/objectDesc/supportDesc/extent')
    .filter((extent) => !isProse(extent))
    .flatMap((extent) => childElements(extent));
  const count = (unit: string): XmlElement | undefined =>
    fields.find(
      (field) =>
        isTei(field, 'measure') &&
        attributeOf(field, 'unit') === unit &&
        attributeOf(field, 'type') === undefined &&
        childElements(field).every((child) => isTei(child, 'locus', 'locusGrp')),
    );
  const outer = fields.find((field) => isTei(field, 'dimensions') && attributeOf(field, 'type') === 'outer');
  return [outer, count('leaf'), count('quire')].filter((figure) => figure !== undefined);
}

/** Dates by their attributes, since their text may be a whole argument; that is for the history. */
function datesOf(unit: XmlElement, part: string | undefined): XmlElement[] {
  return select(unit, 'history/origin')
    .flatMap((origin) => descendants(origin, 'origDate'))
    .flatMap((origDate) => {
      const dated = [origDate, ...select(origDate, 'date')].find((date) =>
        DATING.some((name) => attributeOf(date, name) !== undefined),
      );
      const values = DATING.map((name) => [name, dated && attributeOf(dated, name)] as const);
      const date = tei('origDate', { ...Object.fromEntries(values), part });
      if (dated) return [date];
      return /^[^.]{1,40}$/.test(plainText(origDate)) ? [withChildren(date, plainText(origDate))] : [];
    });
}
