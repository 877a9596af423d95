import type { Location } from '../../../engine/public.js';
import { indexAt, type Span } from '../../../tei/index.js';
import { placeIn, type Findings, type SourceLine } from '../source.js';
import { MARKER, numberOf } from './numbers.js';
import { findWitnessMarks, type WitnessMark } from './witness-marks.js';

/** `*12*` */
export interface Marker extends Span {
  readonly number: number;
}

/** The lines of introduction, title and units as one string, with the places of the signs in it. */
export class MarkedText {
  readonly typed: string;
  /** The same with blanks for all signs, so that offsets agree and only words are left. */
  readonly words: string;
  readonly lines: (Span & { readonly line: SourceLine })[] = [];
  readonly witnessMarks: WitnessMark[];
  readonly markers: Marker[];
  /** Each `#` that may begin a lemma, or end one. */
  readonly hashes: Span[];
  /** What stands between blanks and signs: a word with its punctuation. */
  readonly #runs: Span[];

  constructor(lines: readonly SourceLine[], cited: ReadonlySet<string>, findings: Findings) {
    let offset = 0;
    for (const line of lines) {
      this.lines.push({ line, start: offset, end: offset + line.text.length });
      offset += line.text.length + 1;
    }
    this.typed = lines.map(({ text }) => text).join('\n');
    this.witnessMarks = this.lines.flatMap(({ line, start }) =>
      findWitnessMarks(line, cited, findings).map((mark) => ({
        ...mark,
        start: start + mark.start,
        end: start + mark.end,
      })),
    );
    const unmarked = blanked(this.typed, this.witnessMarks);
    this.markers = Array.from(unmarked.matchAll(MARKER), ({ 0: written, 1: digits = '', index }) => ({
      number: numberOf(digits),
      start: index,
      end: index + written.length,
    }));
    this.hashes = spansOf(/#/g, unmarked);
    this.words = blanked(unmarked, this.markers).replaceAll('#', ' ');
    this.#runs = spansOf(/\S+/g, this.words);
  }

  /** The span of the line that has the character at an offset. */
  lineAt(offset: number): Span {
    return this.lines[indexAt(this.lines, offset)] ?? { start: offset, end: offset };
  }

  /** The nearest word before a marker, and the nearest after it. */
  wordsAround({ start }: Marker): [Span | undefined, Span | undefined] {
    const index = indexAt(this.#runs, start);
    return [this.#runs[index - 1], this.#runs[index]];
  }

  /** Whether a marker stands before its words, not after them: `*12*several words#`. */
  leadsWord({ start, end }: Marker): boolean {
    return !/\S/.test(this.typed.charAt(start - 1)) && /[\p{L}\p{N}]/u.test(this.words.charAt(end));
  }

  locate(offset: number): Location | undefined {
    const found = this.lines[indexAt(this.lines, offset)];
    return found && placeIn(found.line, offset - found.start);
  }
}

function spansOf(pattern: RegExp, text: string): Span[] {
  return Array.from(text.matchAll(pattern), ({ 0: match, index }) => ({
    start: index,
    end: index + match.length,
  }));
}

function blanked(text: string, spans: readonly Span[]): string {
  const parts = spans.map(
    ({ start, end }, index) => text.slice(spans[index - 1]?.end, start) + ' '.repeat(end - start),
  );
  return parts.join('') + text.slice(spans.at(-1)?.end);
}
