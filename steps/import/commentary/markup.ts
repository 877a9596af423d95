import type { XmlContent, XmlElement } from '../../../engine/index.js';
import type { Span } from '../../tei/running-text.js';
import { tei } from '../../tei/tei.js';
import { margin } from '../layout.js';
import { EDITOR, pointersTo, UNKNOWN_WITNESS } from '../pointers.js';
import { madeFrom, type SourceLine } from '../source.js';
import type { Footnote } from './footnotes.js';
import type { Lemmas } from './lemmas.js';
import type { MarkedText } from './marked-text.js';
import type { Parts } from './parts.js';
import type { Analysis, Reading } from './readings.js';

/** What takes the place of some characters, or of none. */
interface Replacement extends Span {
  readonly content?: XmlElement;
}

const beginId = (number: number): string => `begin_fn${number}`;
const endId = (number: number): string => `end_fn${number}`;

/** The content of each line: its words, with anchors and loci for its signs. */
export function markLines(text: MarkedText, { spans, signs }: Lemmas): Map<SourceLine, XmlContent> {
  const anchor = (offset: number, id: string): Replacement => ({
    start: offset,
    end: offset,
    content: tei('anchor', { 'xml:id': id }),
  });
  const outerFirst = [...spans].sort(([, a], [, b]) => a.start - b.start || b.end - a.end);
  const isEmpty = ([, { start, end }]: [number, Span]): boolean => start === end;
  const ends = (lemmas: typeof outerFirst): Replacement[] =>
    lemmas.toReversed().map(([number, { end }]) => anchor(end, endId(number)));
  const replacements: Replacement[] = [
    ...ends(outerFirst.filter((lemma) => !isEmpty(lemma))),
    ...outerFirst.map(([number, { start }]) => anchor(start, beginId(number))),
    ...ends(outerFirst.filter(isEmpty)),
    ...signs,
    ...text.witnessMarks.map((mark) => ({
      ...mark,
      content: tei('locus', { target: pointersTo([mark.siglum]) }, mark.place),
    })),
  ]
    .sort((a, b) => a.start - b.start)
    .reverse();

  return new Map(
    text.lines.map(({ line, start, end }) => {
      const content: XmlContent[] = [];
      let offset = start;
      for (let next = replacements.at(-1); next && next.start <= end; next = replacements.at(-1)) {
        content.push(text.typed.slice(offset, next.start), next.content);
        offset = next.end;
        replacements.pop();
      }
      return [line, [content, text.typed.slice(offset, end)]];
    }),
  );
}

/** TEI, text, body and div. */
const BLOCK_DEPTH = 4;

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
  { number, location }: Footnote,
  { readings, note }: Analysis,
  isAnchored: boolean,
): XmlElement {
  const attributes = isAnchored ? { from: `#${beginId(number)}`, to: `#${endId(number)}` } : { n: number };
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
