import { accessSync, constants, mkdirSync, realpathSync } from 'node:fs';
import { basename, dirname, join, sep } from 'node:path';
import { defineStep, NS, option, z } from '../../../engine/index.js';
import { checkScheme, failingAs, stepError } from '../errors.js';
import { XML } from '../ports.js';
import { resultDocument } from '../vocabulary.js';
import { copyTree } from './copy-tree.js';
import { attempt, existingStats, failOnErrorOption, pathOf, statsOf } from './file-access.js';

const CODES = { scheme: 'XC0144', access: 'XC0145' };

export const fileCopy = defineStep({
  name: 'file-copy',
  namespace: NS.p,
  description: 'Copies a file or folder',
  outputs: { result: XML },
  options: z.object({
    href: option.path().describe('The file or folder'),
    target: option.path().describe('The new file, or the folder to copy into'),
    overwrite: z.boolean().default(true).describe('Whether to replace files that are already there'),
    'fail-on-error': failOnErrorOption,
  }),
  run: (_, { href, target, overwrite, 'fail-on-error': failOnError }, context) =>
    attempt(failOnError, async () => {
      checkScheme(target, CODES.scheme);
      const from = await pathOf(context, href, 'read', CODES);
      const named = await pathOf(context, target, 'write', CODES);
      const isFolder = existingStats(from, href).isDirectory();
      await failingAs('XD0011', 'it cannot be read', () => accessSync(from, constants.R_OK));
      const existing = statsOf(named);
      if (isFolder && existing && !existing.isDirectory()) {
        throw stepError('XC0157', 'a folder cannot be copied onto this file', { location: { uri: target } });
      }
      const to =
        isFolder || (existing?.isDirectory() ?? target.endsWith('/')) ? join(named, basename(from)) : named;
      if (to.startsWith(from + sep))
        throw stepError('XC0050', 'a folder cannot be copied into itself', { location: { uri: href } });
      await failingAs('XC0050', 'the copy cannot be made', () => {
        mkdirSync(dirname(to), { recursive: true });
        if (to !== from) copyTree(realpathSync(from), to, overwrite);
      });
      return resultDocument(target);
    }),
});
