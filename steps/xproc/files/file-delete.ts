import { lstatSync, readdirSync, rmSync } from 'node:fs';
import { defineStep, NS, option, z } from '../../../engine/index.js';
import { failingAs, stepError } from '../errors.js';
import { XML } from '../ports.js';
import { resultDocument } from '../vocabulary.js';
import { attempt, failOnErrorOption, pathOf } from './file-access.js';

export const fileDelete = defineStep({
  name: 'file-delete',
  namespace: NS.p,
  description: 'Deletes a file or folder, if it exists',
  outputs: { result: XML },
  options: z.object({
    href: option.path().describe('The file or folder'),
    recursive: z.boolean().default(false).describe('Whether to delete a folder that is not empty'),
    'fail-on-error': failOnErrorOption,
  }),
  run: (_, { href, recursive, 'fail-on-error': failOnError }, context) =>
    attempt(failOnError, async () => {
      const path = await pathOf(context, href, 'write', { scheme: 'XC0142', access: 'XC0143' });
      const reach = <Result>(work: () => Result): Promise<Result> =>
        failingAs('XD0011', 'it cannot be deleted', work);
      const isFull = await reach(
        () => lstatSync(path, { throwIfNoEntry: false })?.isDirectory() && readdirSync(path).length > 0,
      );
      if (isFull && !recursive) {
        throw stepError('XC0113', 'this folder is not empty', {
          location: { uri: href },
          help: 'set recursive to delete it with all that it holds',
        });
      }
      await reach(() => rmSync(path, { recursive: true, force: true }));
      return resultDocument(href);
    }),
});
