import { defineStep, NS, z } from '../../../engine/index.js';
import { joinLines, linesOf } from './lines.js';

export const textTail = defineStep({
  name: 'text-tail',
  namespace: NS.p,
  description: 'Keeps the last lines of a text',
  inputs: { source: 'text' },
  outputs: { result: 'text' },
  options: z.object({
    count: z.int().describe('How many to keep; 0 keeps all, and a negative number drops so many'),
  }),
  run({ source }, { count }) {
    const lines = linesOf(source);
    return { result: joinLines(count < 0 ? lines.slice(0, count) : lines.slice(-count)) };
  },
});
