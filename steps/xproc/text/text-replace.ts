import { defineStep, fromJson, NS, z } from '../../../engine/index.js';
import { failingAs, stepError } from '../errors.js';
import { checkPattern } from '../patterns.js';
import { callXPath, joinStrings } from '../xpath.js';

export const textReplace = defineStep({
  name: 'text-replace',
  namespace: NS.p,
  description: "Replaces what a regular expression matches in a text, as XPath's replace() does",
  inputs: { source: 'text' },
  outputs: { result: 'text' },
  options: z.object({
    pattern: z.string().describe('The regular expression'),
    replacement: z.string().describe('What to put in its place; $1 is the first group'),
    flags: z.string().optional().describe('Any of s, m, i, x and q'),
  }),
  async run({ source }, { pattern, replacement, flags = '' }, context) {
    if (/[^smixq]/.test(flags))
      throw stepError('XD0030', `"${flags}" are not flags of a regular expression`, {
        help: 'use any of s, m, i, x and q',
      });
    await checkPattern(context, pattern, flags);
    const variables = {
      text: fromJson(source),
      pattern: fromJson(pattern),
      replacement: fromJson(replacement),
      flags: fromJson(flags),
    };
    const replaced = await failingAs('XD0030', `"${pattern}" cannot be replaced with "${replacement}"`, () =>
      callXPath(context, 'replace($text, $pattern, $replacement, $flags)', variables),
    );
    return { result: joinStrings(replaced) };
  },
});
