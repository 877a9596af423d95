import { squeeze } from './content.js';
import { compareLists } from './lists.js';
import { clip, contrast, isWildcard, type Difference, type Rules } from './rules.js';

interface Line {
  readonly number: number;
  readonly text: string;
}

export function compareText(expected: string, actual: string, rules: Rules): Difference | undefined {
  const wanted = linesOf(expected, rules);
  const found = linesOf(actual, rules);
  const mismatch = compareLists(wanted, found, {
    equal: (a, b) => a.text === b.text,
    key: ({ text }) => text,
    isWildcard: ({ text }) => isWildcard(text, rules),
    ignoreOrder: rules.ignoreOrder,
  });
  if (!mismatch) return undefined;
  const join = (lines: readonly Line[]): string => {
    const texts = lines.map(({ text }) => text);
    return (rules.ignoreOrder ? texts.sort() : texts).join('\n');
  };
  return {
    path: mismatch.actual ? `line ${mismatch.actual.number}` : '',
    message: describe(mismatch.expected, mismatch.actual),
    excerpts: () => [join(wanted), join(found)],
  };
}

function linesOf(text: string, { whitespace }: Rules): Line[] {
  const whole = whitespace === 'exact' ? text : text.replaceAll('\r\n', '\n').trimEnd();
  const lines = whole.split('\n').map((line, index) => ({ number: index + 1, text: line }));
  if (whitespace !== 'ignore') return lines;
  return lines.map((line) => ({ ...line, text: squeeze(line.text) })).filter((line) => line.text !== '');
}

function describe(expected: Line | undefined, actual: Line | undefined): string {
  if (expected && actual) return contrast(expected.text, actual.text);
  const quoted = JSON.stringify(clip((expected ?? actual)?.text ?? '', 0, 60));
  return `the line ${quoted} is ${expected ? 'missing' : 'not expected'}`;
}
