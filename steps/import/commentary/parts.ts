import type { Problem } from '../../../engine/public.js';
import { quoted, type Findings, type SourceLine } from '../source.js';
import { endOfLemma } from './footnotes.js';
import { FOOTNOTE_NUMBER, MARKER, numberOf } from './numbers.js';

export interface Unit {
  readonly number: number;
  readonly heading: SourceLine;
  /** The aphorism, then each commentary. */
  readonly lines: readonly SourceLine[];
}

/** The lines of a file by what they are. None of them is empty. */
export interface Parts {
  readonly introduction: readonly SourceLine[];
  /** The title may stand before the introduction, after it, or partly in each place. */
  readonly titles: readonly (readonly SourceLine[])[];
  readonly units: readonly Unit[];
  readonly footnotes: readonly SourceLine[];
}

// Right-to-left files often have invisible marks of direction around such signs.
const UNIT_NUMBER = /^[\p{Cf}\s]*(\p{Nd}+)[\p{Cf}\s]*(?:\.[\p{Cf}\s]*)?$/u;
const SEPARATOR = /^\p{Cf}*\+\+\p{Cf}*$/u;
const MISTYPED_NUMBER = /^\P{L}{0,3}?(\p{Nd}+)\P{L}{0,3}$/u;

export function divide(typed: readonly SourceLine[], findings: Findings): Parts {
  const lines = typed.filter(({ text }) => /[^\s\p{Cf}]/u.test(text));
  const end = startOfFootnotes(lines);
  const text = lines.slice(0, end);
  const first = text.findIndex((line) => UNIT_NUMBER.test(line.text));
  if (first < 0) {
    findings.error({
      code: 'no-units',
      message: 'this file has no numbered aphorism',
      location: (lines[0] ?? typed[0])?.location,
      help: 'after the title, begin each aphorism with a line that holds only its number: "1."',
    });
  }
  const head = first < 0 ? text : text.slice(0, first);
  const units = toUnits(text.slice(head.length), findings);
  checkNumbers(units, text, findings);
  return { ...divideHead(head, findings), units, footnotes: lines.slice(end) };
}

/** A line of text may begin with a marker too, but with a new one, and it has no `]` to end a lemma. */
function startOfFootnotes(lines: readonly SourceLine[]): number {
  const seen = new Set<number>();
  for (const [index, { text }] of lines.entries()) {
    const digits = FOOTNOTE_NUMBER.exec(text)?.[1];
    if (digits !== undefined && (seen.has(numberOf(digits)) || endOfLemma(text) >= 0)) return index;
    for (const [, marker = ''] of text.matchAll(MARKER)) seen.add(numberOf(marker));
  }
  return lines.length;
}

function divideHead(head: readonly SourceLine[], findings: Findings): Pick<Parts, 'introduction' | 'titles'> {
  const sections: SourceLine[][] = [[]];
  for (const line of head) {
    if (!SEPARATOR.test(line.text)) sections.at(-1)?.push(line);
    else if (sections.push([]) > 3) findings.error(straySeparator(line));
  }
  const index = sections.length === 1 ? -1 : Math.min(sections.length - 2, 1);
  return {
    introduction: sections[index] ?? [],
    titles: sections.filter((section, each) => each !== index && section.length > 0),
  };
}

function straySeparator({ location }: SourceLine): Problem {
  return {
    code: 'stray-separator',
    message: 'this "++" divides nothing',
    location,
    help: 'there is one after the introduction, or one on each side of it, before the first aphorism',
  };
}

function toUnits(lines: readonly SourceLine[], findings: Findings): Unit[] {
  const units: (Unit & { lines: SourceLine[] })[] = [];
  for (const line of lines) {
    const digits = UNIT_NUMBER.exec(line.text)?.[1];
    if (digits !== undefined) units.push({ number: numberOf(digits), heading: line, lines: [] });
    else if (SEPARATOR.test(line.text)) findings.error(straySeparator(line));
    else units.at(-1)?.lines.push(line);
  }
  for (const { number, heading } of units.filter((unit) => unit.lines.length === 0)) {
    findings.error({
      code: 'empty-unit',
      message: `unit ${number} has no aphorism`,
      location: heading.location,
      help: 'put the aphorism on the line after its number',
    });
  }
  return units;
}

/** Each number from 1 to the highest must occur once. */
function checkNumbers(units: readonly Unit[], lines: readonly SourceLine[], findings: Findings): void {
  const mistyped = new Map(lines.map((line) => [numberOf(MISTYPED_NUMBER.exec(line.text)?.[1] ?? ''), line]));
  let previous: Unit | undefined;
  for (const unit of units.toSorted((a, b) => a.number - b.number)) {
    const { number, heading } = unit;
    const expected = (previous?.number ?? 0) + 1;
    if (number === previous?.number) {
      findings.error({
        code: 'unit-number',
        message: `there are two units with the number ${number}`,
        location: heading.location,
        related: [{ message: 'is the first', location: previous.heading.location }],
        help: 'number the units from 1, each once',
      });
    } else if (number !== expected) {
      const suspect = mistyped.get(expected);
      const missing =
        number > expected + 1 ? `units ${expected} to ${number - 1} are` : `unit ${expected} is`;
      findings.error({
        code: 'unit-number',
        message: number === 0 ? 'the units must be numbered from 1' : `${missing} missing`,
        location: (suspect ?? heading).location,
        help: `${suspect ? `instead of ${quoted(suspect.text)}, ` : ''}write "${expected}." on a line of its own`,
      });
    }
    previous = unit;
  }
}
