import { defineStep, z } from '../../engine/public.js';
import { tei } from '../../tei/index.js';
import { indented } from './layout.js';
import { Findings, readLines } from './source.js';
import { readBaseText } from './text/base-text.js';
import { toBlocks } from './text/blocks.js';
import { PRINTED_NUMBERS, withoutPrintedNumbers } from './text/printed-numbers.js';

export const textToTei = defineStep({
  name: 'text-to-tei',
  description: 'Turns a plain text with page and folio marks into TEI, line by line; XML is passed on',
  inputs: { source: { contentTypes: 'text xml' } },
  outputs: { result: 'xml' },
  options: z.object({
    'is-verse': z.boolean().default(false).describe('Make lg and l, not p and lb'),
    'number-stanzas-paragraphs': z.boolean().default(false).describe('Give each lg or p an n'),
    'use-roman-numerals': z.boolean().default(false).describe('Write that n as a Roman numeral'),
    'number-lines-every': z.int().min(0).default(4).describe('Give an n to every so many lines; 0 for none'),
    'reset-counts-on-page-break': z.boolean().default(false).describe('Count from 1 again after a page mark'),
    'printed-line-numbers': z
      .enum(PRINTED_NUMBERS)
      .default('auto')
      .describe('Which numbers to drop from the start of lines; auto drops those that count the lines'),
  }),
  run({ source }, options, context) {
    if (source.kind === 'xml') return { result: source };
    const { text, baseUri } = source;
    const findings = new Findings();
    const typed = readBaseText(readLines(text, baseUri, findings));
    const items = withoutPrintedNumbers(typed, options['printed-line-numbers'], findings);
    if (!items.some(({ kind }) => kind === 'line')) {
      findings.error({
        code: 'no-text',
        message: 'this file holds no text',
        location: { uri: baseUri, line: 1 },
      });
    }
    findings.report(context);
    const body = tei('body', {}, tei('div', {}, toBlocks(items, options)));
    return { result: indented(tei('TEI', {}, tei('text', {}, body)), 0) };
  },
});
