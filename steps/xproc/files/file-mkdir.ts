import { mkdirSync } from 'node:fs';
import { defineStep, NS, option, z } from '../../../engine/index.js';
import { failingAs } from '../errors.js';
import { XML } from '../ports.js';
import { resultDocument } from '../vocabulary.js';
import { attempt, failOnErrorOption, pathOf } from './file-access.js';

export const fileMkdir = defineStep({
  name: 'file-mkdir',
  namespace: NS.p,
  description: 'Makes a folder, and any that are missing above it',
  outputs: { result: XML },
  options: z.object({ href: option.path().describe('The folder'), 'fail-on-error': failOnErrorOption }),
  run: (_, { href, 'fail-on-error': failOnError }, context) =>
    attempt(failOnError, async () => {
      const path = await pathOf(context, href, 'write', { scheme: 'XC0140', access: 'XC0141' });
      await failingAs('XC0114', 'the folder cannot be made', () => mkdirSync(path, { recursive: true }));
      return resultDocument(href);
    }),
});
