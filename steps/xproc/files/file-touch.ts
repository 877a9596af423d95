import { utimesSync, writeFileSync } from 'node:fs';
import { defineStep, NS, option, z } from '../../../engine/index.js';
import { failingAs } from '../errors.js';
import { XML } from '../ports.js';
import { resultDocument } from '../vocabulary.js';
import { joinStrings } from '../xpath.js';
import { attempt, failOnErrorOption, pathOf, statsOf } from './file-access.js';

export const fileTouch = defineStep({
  name: 'file-touch',
  namespace: NS.p,
  description: 'Sets the time of a file, and makes an empty one if there is none',
  outputs: { result: XML },
  options: z.object({
    href: option.path().describe('The file'),
    timestamp: option
      .value('xs:dateTime?')
      .optional()
      .describe('The time, in UTC unless it names a zone; by default now'),
    'fail-on-error': failOnErrorOption,
  }),
  run: (_, { href, timestamp = [], 'fail-on-error': failOnError }, context) =>
    attempt(failOnError, async () => {
      const path = await pathOf(context, href, 'write', { scheme: 'XC0136', access: 'XC0137' });
      const written = joinStrings(timestamp);
      const time = written
        ? new Date(/(Z|[+-]\d\d:\d\d)$/.test(written) ? written : `${written}Z`)
        : new Date();
      await failingAs('XD0011', 'the file cannot be touched', () => {
        if (!statsOf(path)) writeFileSync(path, '', { flag: 'a' });
        utimesSync(path, time, time);
      });
      return resultDocument(href);
    }),
});
