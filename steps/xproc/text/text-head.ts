import { defineStep, NS, z } from '../../../engine/index.js';
import { headOf, joinLines, linesOf } from './lines.js';

export const textHead = defineStep({
  name: 'text-head',
  namespace: NS.p,
  description: 'Keeps the first lines of a text',
  inputs: { source: 'text' },
  outputs: { result: 'text' },
  options: z.object({
    count: z.int().describe('How many to keep; 0 keeps all, and a negative number drops so many'),
  }),
  run: ({ source }, { count }) => ({ result: joinLines(headOf(linesOf(source), count)) }),
});
