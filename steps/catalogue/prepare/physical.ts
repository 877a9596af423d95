// The physical description is printed in two places: its main figures open the entry, the rest has a section.

import {
  attributeOf,
  childElements,
  descendants,
  textOf,
  type XmlContent,
  type XmlElement,
} from '../../../engine/public.js';
import { isGenerated, isTei, markOf, rewriteTei, tei } from '../../../tei/index.js';
import { cat, select, wordsOf, type Conventions } from './markup.js';
import type { Prepare } from './text.js';

const OWN_SECTIONS = ['collation', 'layoutDesc', 'handDesc', 'decoDesc', 'additions', 'bindingDesc'];
const DATING = ['when', 'notBefore', 'notAfter', 'from', 'to'];

function isProse(extent: XmlElement): boolean {
  return extent.children.some((child) => child.kind === 'text' && /\p{L}/u.test(child.value));
}

/** What goes into "Parchment codex, 200×150 mm, 96 fols, 12 quires, 1700–1750." */
export function overviewOf(unit: XmlElement, conventions: Conventions, prepare: Prepare): XmlContent {
  const [objectDesc] = select(unit, 'physDesc/objectDesc');
  const form = objectDesc && attributeOf(objectDesc, 'form');
  const parts = select(unit, 'msPart|msFrag');
  const partName = (part: XmlElement, index: number): string | undefined =>
    conventions.ids.shown ? attributeOf(part, 'xml:id') : `part ${attributeOf(part, 'n') ?? index + 1}`;
  const dates = (dated: XmlElement, part?: string): XmlElement[] =>
    datesOf(dated, conventions, prepare).map((date) => tei('origDate', { part }, date));
  return cat(
    'overview',
    {
      form: form === 'unknown' || form === 'other' ? undefined : form,
      composite: parts.length > 0 ? 'yes' : undefined,
    },
    [...new Set(select(objectDesc, 'supportDesc').flatMap(materialsOf))].map(
      (key) => key && tei('material', { key }),
    ),
    mainFigures(unit),
    dates(unit),
    parts.map((part, index) => dates(part, partName(part, index))),
  );
}

function materialsOf(supportDesc: XmlElement): string[] {
  const named = select(supportDesc, 'support')
    .flatMap((support) => descendants(support, 'material'))
    .map((material) => (attributeOf(material, 'key') ?? wordsOf(material)).toLowerCase());
  return named.length > 0 ? named : [markOf(supportDesc, 'explanation') ?? ''];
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
        childElements(field).every((child) => isTei(child, 'locusGrp') || isGenerated(child)),
    );
  const outer = fields.find(
    (field) => isTei(field, 'dimensions') && attributeOf(field, 'type') === 'outer' && isBareSize(field),
  );
  return [outer, count('leaf'), count('quire')].filter((figure) => figure !== undefined);
}

function isBareSize(dimensions: XmlElement): boolean {
  const isSide = (child: XmlElement): boolean =>
    isTei(child, 'height', 'width', 'depth') || isGenerated(child);
  const [first] = dimensions.children.filter((child) => !isGenerated(child));
  return first?.kind === 'element' && childElements(dimensions).every(isSide);
}

/** The cataloguer's words may be a whole argument. That is for the history, and the attributes stand in for it. */
function datesOf(unit: XmlElement, { prefer }: Conventions, prepare: Prepare): string[] {
  const dates = select(unit, 'history/origin')
    .flatMap((origin) => descendants(origin, 'origDate'))
    .map((origDate) => {
      const dated = [origDate, ...select(origDate, 'date')].find((date) =>
        DATING.some((name) => attributeOf(date, name) !== undefined),
      );
      const values = Object.fromEntries(DATING.map((name) => [name, dated && attributeOf(dated, name)]));
      const value = textOf(prepare(tei('origDate', values)));
      const words = textOf(rewriteTei(origDate, { note: () => undefined }));
      const brief = /^(?:[^.]|\bca?\.){1,40}$/.test(words) ? words : '';
      return prefer === 'words' ? brief || value : value || brief;
    });
  return [...new Set(dates)].filter(Boolean);
}
