import type { Findings } from '../source.js';
import type { Item, TextLine } from './base-text.js';

export const PRINTED_NUMBERS = ['auto', 'all', 'none'] as const;
type Policy = (typeof PRINTED_NUMBERS)[number];

const LEADING_NUMBER = /^(\d+)[.):]?(\s+|$)/;
const OPTION = 'printed-line-numbers';

interface Numbered {
  readonly line: TextLine;
  readonly value: number;
  readonly rest: string;
}

/** Drops the line numbers of the printed edition, which were typed with the text. */
export function withoutPrintedNumbers(items: readonly Item[], policy: Policy, findings: Findings): Item[] {
  const numbered = policy === 'none' ? [] : items.flatMap((item) => leadingNumber(item) ?? []);
  const printed = policy === 'all' ? numbered : countingLines(numbered, findings);
  const bare = new Map<Item, Item>(
    printed.map(({ line, rest }) => [line, { ...line, parts: line.parts.with(0, rest) }]),
  );
  return items.map((item) => bare.get(item) ?? item);
}

/** A number that is all of its line is that line's text. */
function leadingNumber(line: Item): Numbered | undefined {
  if (line.kind !== 'line') return undefined;
  const [first] = line.parts;
  const match = typeof first === 'string' && LEADING_NUMBER.exec(first);
  if (!match) return undefined;
  const rest = first.slice(match[0].length);
  return rest === '' && line.parts.length === 1 ? undefined : { line, value: Number(match[1]), rest };
}

/** The numbers that count lines: of the file or page, or less surely of a stanza or an excerpt. */
function countingLines(numbered: readonly Numbered[], findings: Findings): Numbered[] {
  const lead = (each?: Numbered): number | undefined => each && each.value - each.line.number;
  const verdicts = numbered.map((each, index) => {
    const { number, onPage, inBlock } = each.line;
    if (each.value === number || each.value === onPage) return 'counts';
    const neighbours = [-2, -1, 1, 2].map((distance) => lead(numbered[index + distance]));
    return each.value === inBlock || neighbours.includes(lead(each)) ? 'in-step' : 'text';
  });
  const warnOf = (verdict: string, code: string, outcome: string, help: string): void => {
    const [first, ...others] = numbered.filter((_, index) => verdicts[index] === verdict);
    if (!first) return;
    const more = others.length > 0 ? ` (and ${others.length} more like it)` : '';
    const message = `this is line ${first.line.number}, but it begins with ${first.value}, which ${outcome}${more}`;
    findings.warn({ code, message, location: first.line.location, help });
  };
  warnOf(
    'text',
    'number-kept',
    'is kept as text',
    `if that is right, type the line's own number before it; to drop all such numbers, use -p ${OPTION}=all`,
  );
  warnOf(
    'in-step',
    'number-dropped',
    'seems to be a printed line number and is dropped',
    `say -p ${OPTION}=all if that is right, or none to keep them`,
  );
  return numbered.filter((_, index) => verdicts[index] !== 'text');
}
