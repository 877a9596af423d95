import { setTimeout } from 'node:timers/promises';
import { defineStep, NS, z } from '../../../engine/index.js';
import { stepError } from '../errors.js';
import { ANY_SEQUENCE } from '../ports.js';

/** A timer that is set for longer fires at once. */
const LONGEST_TIMER = 2 ** 31 - 1;

export const sleep = defineStep({
  name: 'sleep',
  namespace: NS.p,
  description: 'Waits, and then passes its documents on',
  inputs: { source: ANY_SEQUENCE },
  outputs: { result: ANY_SEQUENCE },
  options: z.object({ duration: z.string().describe('Seconds, or a duration such as PT1M30S') }),
  async run({ source }, { duration }, context) {
    const end = performance.now() + 1000 * secondsOf(duration.trim());
    context.volatile();
    while (performance.now() < end)
      await setTimeout(Math.min(Math.ceil(end - performance.now()), LONGEST_TIMER));
    return { result: source };
  },
});

function secondsOf(duration: string): number {
  if (/^\+?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(duration)) return Number(duration);
  const parts = /^P(?!$)(?:(\d+)D)?(?:T(?!$)(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:\.\d+)?)S)?)?$/.exec(duration);
  if (parts)
    return [86_400, 3600, 60, 1].reduce((sum, unit, index) => sum + unit * Number(parts[index + 1] ?? 0), 0);
  throw stepError('XD0036', `"${duration}" is not a length of time`, {
    help: 'give seconds, such as 2.5, or a duration, such as PT1M30S',
  });
}
