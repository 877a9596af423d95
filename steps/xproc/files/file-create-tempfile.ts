import { randomBytes } from 'node:crypto';
import { rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { defineStep, NS, option, z } from '../../../engine/index.js';
import { failingAs, stepError } from '../errors.js';
import { XML } from '../ports.js';
import { resultDocument } from '../vocabulary.js';
import { attempt, failOnErrorOption, pathOf, statsOf } from './file-access.js';

const doomed: string[] = [];

export const fileCreateTempfile = defineStep({
  name: 'file-create-tempfile',
  namespace: NS.p,
  description: 'Makes an empty file with a new name, and gives its URI in a c:result',
  outputs: { result: XML },
  options: z.object({
    href: option.path().optional().describe("The folder; by default the system's folder for temporary files"),
    prefix: z.string().optional().describe('What the name starts with'),
    suffix: z.string().optional().describe('What the name ends with'),
    'delete-on-exit': z.boolean().default(false).describe('Whether to delete the file when pecia ends'),
    'fail-on-error': failOnErrorOption,
  }),
  run: (_, { href, prefix = '', suffix = '', ...options }, context) =>
    attempt(options['fail-on-error'], async () => {
      context.volatile();
      const folder =
        href === undefined
          ? tmpdir()
          : await pathOf(context, href, 'write', { scheme: 'XC0138', access: 'XC0139' });
      if (!statsOf(folder)?.isDirectory())
        throw stepError('XD0011', 'this is not a folder', { location: { uri: href } });
      if (/[\\/\0]/.test(prefix + suffix))
        throw stepError('XC0116', 'the prefix and suffix of a file name cannot hold a slash');
      const path = join(folder, prefix + randomBytes(8).toString('hex') + suffix);
      await failingAs('XC0116', 'the file cannot be made', () =>
        writeFileSync(path, '', { flag: 'wx', mode: 0o600 }),
      );
      if (options['delete-on-exit'] && doomed.push(path) === 1) process.once('exit', deleteDoomed);
      return resultDocument(pathToFileURL(path).href);
    }),
});

function deleteDoomed(): void {
  for (const path of doomed) {
    try {
      rmSync(path);
    } catch {
      // The specification asks only for an attempt.
    }
  }
}
