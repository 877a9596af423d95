import { mkdirSync, renameSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { defineStep, NS, option, systemCode, z } from '../../../engine/index.js';
import { checkScheme, failingAs, stepError } from '../errors.js';
import { XML } from '../ports.js';
import { resultDocument } from '../vocabulary.js';
import { copyTree } from './copy-tree.js';
import { attempt, existingStats, failOnErrorOption, pathOf, statsOf } from './file-access.js';

const CODES = { scheme: 'XC0148', access: 'XC0149' };

export const fileMove = defineStep({
  name: 'file-move',
  namespace: NS.p,
  description: 'Moves or renames a file or folder; it never replaces one',
  outputs: { result: XML },
  options: z.object({
    href: option.path().describe('The file or folder'),
    target: option.path().describe('Its new name, or the folder to move it into'),
    'fail-on-error': failOnErrorOption,
  }),
  run: (_, { href, target, 'fail-on-error': failOnError }, context) =>
    attempt(failOnError, async () => {
      checkScheme(target, CODES.scheme);
      const from = await pathOf(context, href, 'write', CODES);
      const named = await pathOf(context, target, 'write', CODES);
      const isFolder = existingStats(from, href).isDirectory();
      const existing = statsOf(named);
      const location = { uri: target };
      if (isFolder && existing && !existing.isDirectory())
        throw stepError('XC0158', 'a folder cannot be moved onto this file', { location });
      const to =
        (existing?.isDirectory() ?? (!isFolder && target.endsWith('/')))
          ? join(named, basename(from))
          : named;
      if (statsOf(to))
        throw stepError('XC0115', `"${basename(to)}" is already there`, {
          location,
          help: 'delete it first',
        });
      await failingAs('XC0050', 'it cannot be moved', () => move(from, to));
      return resultDocument(target);
    }),
});

function move(from: string, to: string): void {
  mkdirSync(dirname(to), { recursive: true });
  try {
    renameSync(from, to);
  } catch (error) {
    // Renaming cannot cross from one file system to another.
    if (systemCode(error) !== 'EXDEV') throw error;
    copyTree(from, to, false);
    rmSync(from, { recursive: true });
  }
}
