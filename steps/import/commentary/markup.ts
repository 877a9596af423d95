import type { XmlContent, XmlElement } from '../../../engine/public.js';
import { tei } from '../../../tei/index.js';
import { BLOCK_DEPTH, margin } from '../layout.js';
import { EDITOR, pointersTo, UNKNOWN_WITNESS } from '../pointers.js';
import { madeFrom, type SourceLine } from '../source.js';
import { beginId, endId } from './anchors.js';
import type { Lemmas } from './lemmas.js';
import type { Parts } from './parts.js';
import type { Analysis, Reading } from './readings.js';

/** `number` is that of the document. */
export function toBody(
  { introduction, titles, units }: Parts,
  number: string,
  marked: ReadonlyMap<SourceLine, XmlContent>,
): XmlElement {
  const block = (name: string, lines: readonly SourceLine[]): XmlElement => {
    const content = lines.map((line, index) => [index > 0 && margin(BLOCK_DEPTH + 1), marked.get(line)]);
    return madeFrom(lines[0]?.location ?? {}, tei(name, {}, content));
  };
  return tei(
    'body',
    {},
    introduction.length > 0 && tei('div', { type: 'intro' }, block('p', introduction)),
    titles.length > 0 &&
      tei(
        'div',
        { n: number, type: 'Title_section' },
        titles.map((title) => block('ab', title)),
      ),
    units.map((unit) => {
      const parts = unit.lines.map((line, index) =>
        tei('div', { type: index === 0 ? 'aphorism' : 'commentary' }, block('p', [line])),
      );
      return madeFrom(
        unit.heading.location,
        tei('div', { n: unit.number, type: 'aphorism_commentary_unit' }, parts),
      );
    }),
  );
}

/** TEI Guidelines, "The Double End-Point Attachment Method". */
export function toApp(
  { footnote: { number, location }, readings, note }: Analysis,
  { spans }: Lemmas,
): XmlElement {
  const attributes = spans.has(number)
    ? { from: `#${beginId(number)}`, to: `#${endId(number)}` }
    : { n: number };
  return madeFrom(
    location,
    tei('app', attributes, note !== undefined && tei('note', {}, note), readings.map(toReadings)),
  );
}

/** Each witness has an `rdg` of its own. */
function toReadings({ kind, words, sigla }: Reading): XmlElement[] {
  if (kind === 'correction' || kind === 'conjecture') {
    return [
      tei('rdg', { resp: EDITOR }, tei('corr', { type: kind === 'conjecture' ? kind : undefined }, words)),
    ];
  }
  return (sigla.length > 0 ? sigla : [UNKNOWN_WITNESS]).map((siglum) => {
    const wit = pointersTo([siglum]);
    if (kind === 'omission') return tei('rdg', { wit }, tei('gap', { reason: 'omission' }));
    if (kind === 'addition')
      return tei('rdg', { wit, type: 'addition' }, tei('add', { type: 'add_scribe' }, words));
    return tei('rdg', { wit }, words);
  });
}
