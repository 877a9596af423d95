import { setTimeout } from 'node:timers/promises';
import { defineStep, LONGEST_TIMER, NS, parseSeconds, z } from '../../../engine/index.js';
import { stepError } from '../errors.js';
import { ANY_SEQUENCE } from '../ports.js';

export const sleep = defineStep({
  name: 'sleep',
  namespace: NS.p,
  description: 'Waits, and then passes its documents on',
  inputs: { source: ANY_SEQUENCE },
  outputs: { result: ANY_SEQUENCE },
  options: z.object({ duration: z.string().describe('Seconds, or a duration such as PT1M30S') }),
  async run({ source }, { duration }, context) {
    const end = performance.now() + 1000 * secondsOf(duration);
    context.volatile();
    while (performance.now() < end)
      await setTimeout(Math.min(Math.ceil(end - performance.now()), LONGEST_TIMER));
    return { result: source };
  },
});

function secondsOf(duration: string): number {
  const seconds = parseSeconds(duration);
  if (seconds !== undefined) return seconds;
  throw stepError('XD0036', `"${duration}" is not a length of time`, {
    help: 'give seconds, such as 2.5, or a duration, such as PT1M30S',
  });
}
