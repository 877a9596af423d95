import { randomUUID } from 'node:crypto';
import { defineStep, NS, option, z } from '../../../engine/index.js';
import { stepError } from '../errors.js';
import { MARKUP, MARKUP_OR_TEXT } from '../ports.js';
import { replaceMatches } from './edit.js';

export const uuid = defineStep({
  name: 'uuid',
  namespace: NS.p,
  description: 'Puts one new UUID in the place of the matching nodes',
  inputs: { source: MARKUP },
  outputs: { result: MARKUP_OR_TEXT },
  options: z.object({
    match: option.expression('/*').describe('The pattern of the nodes'),
    version: z.int().optional().describe('The UUID version; only 4 is supported'),
    parameters: option.parameters().describe('Not used by version 4'),
  }),
  async run({ source }, { match, version = 4 }, context) {
    if (version !== 4)
      throw stepError('XC0060', `UUID version ${version} is not supported`, { help: 'use version 4' });
    context.volatile();
    const text = randomUUID();
    return { result: await replaceMatches(context, match, source, text) };
  },
});
