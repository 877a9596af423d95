import {
  defineStep,
  fromJson,
  NS,
  option,
  stringOf,
  z,
  type Expression,
  type Sequence,
  type StepContext,
} from '../../../engine/index.js';
import { failingAs, stepError } from '../errors.js';
import { callXPath, joinStrings } from '../xpath.js';
import { joinLines, linesOf } from './lines.js';

const CODEPOINT_COLLATION = 'http://www.w3.org/2005/xpath-functions/collation/codepoint';
/** The name that XProc 3.0 gave it by mistake. */
const OLD_CODEPOINT_COLLATION = 'https://www.w3.org/2005/xpath-functions/collation/codepoint';

export const textSort = defineStep({
  name: 'text-sort',
  namespace: NS.p,
  description: 'Sorts the lines of a text',
  inputs: { source: 'text' },
  outputs: { result: 'text' },
  options: z.object({
    'sort-key': option.expression('.').describe('The XPath expression that gives the key of a line'),
    order: z.enum(['ascending', 'descending']).default('ascending').describe('The direction'),
    'case-order': z
      .enum(['upper-first', 'lower-first'])
      .optional()
      .describe('Which case comes first, if no collation is given'),
    lang: option
      .value('xs:language?')
      .optional()
      .describe('The language whose alphabet applies, if no collation is given'),
    collation: z
      .string()
      .optional()
      .describe('The URI of a collation; by default lines are compared by code point'),
    stable: z
      .boolean()
      .default(true)
      .describe('Whether lines with the same key must keep their order; they always do'),
  }),
  async run({ source }, options, context) {
    const lines = linesOf(source);
    const keys = await keysOf(context, lines, options['sort-key']);
    const collation = collationOf(options.collation, joinStrings(options.lang ?? []), options['case-order']);
    // Reversing before and after keeps equal lines in their order.
    const direct = options.order === 'descending' ? 'reverse' : '';
    const positions = await failingAs('XC0098', 'the lines cannot be sorted', () =>
      callXPath(context, `${direct}(sort(${direct}(1 to $count), $collation, function($n) { $keys($n) }))`, {
        count: fromJson(lines.length),
        keys: [{ kind: 'array', members: keys }],
        collation: fromJson(collation),
      }),
    );
    return { result: joinLines(positions.map((position) => lines[Number(stringOf(position)) - 1] ?? '')) };
  },
});

async function keysOf(
  context: StepContext,
  lines: readonly string[],
  sortKey: Expression,
): Promise<Sequence[]> {
  if (sortKey.source === '.') return lines.map((line) => fromJson(line));
  const keys = [];
  for (const [index, line] of lines.entries()) {
    const focus = { context: fromJson(line), position: index + 1, size: lines.length };
    const key = await failingAs('XC0098', `line ${index + 1} has no sort key`, () =>
      context.evaluate(sortKey, focus),
    );
    if (key.length > 1)
      throw stepError('XC0099', `line ${index + 1} has ${key.length} sort keys, not one`, {
        location: sortKey.location,
      });
    keys.push(key);
  }
  return keys;
}

function collationOf(collation: string | undefined, language: string, caseOrder: string | undefined): string {
  if (collation !== undefined) return collation === OLD_CODEPOINT_COLLATION ? CODEPOINT_COLLATION : collation;
  if (!language && !caseOrder) return CODEPOINT_COLLATION;
  // Naming a language keeps the machine's locale out of the result.
  const caseFirst = caseOrder === 'upper-first' ? 'upper' : 'lower';
  return `http://www.w3.org/2013/collation/UCA?lang=${language || 'en'};caseFirst=${caseFirst}`;
}
