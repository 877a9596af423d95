import { defineStep, NS, z } from '../../../engine/index.js';
import { joinLines, linesOf, tailOf } from './lines.js';

export const textTail = defineStep({
  name: 'text-tail',
  namespace: NS.p,
  description: 'Keeps the last lines of a text',
  inputs: { source: 'text' },
  outputs: { result: 'text' },
  options: z.object({
    count: z.int().describe('How many to keep; 0 keeps all, and a negative number drops so many'),
  }),
  run: ({ source }, { count }) => ({ result: joinLines(tailOf(linesOf(source), count)) }),
});
