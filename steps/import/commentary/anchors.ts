import type { XmlContent, XmlElement } from '../../../engine/public.js';
import { tei, type Span } from '../../../tei/index.js';
import { pointersTo } from '../pointers.js';
import type { SourceLine } from '../source.js';
import type { Lemmas } from './lemmas.js';
import type { MarkedText } from './marked-text.js';

/** What takes the place of some characters, or of none. */
interface Replacement extends Span {
  readonly content?: XmlElement;
}

export const beginId = (number: number): string => `begin_fn${number}`;
export const endId = (number: number): string => `end_fn${number}`;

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
