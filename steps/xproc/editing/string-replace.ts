import { defineStep, NS, option, z } from '../../../engine/index.js';
import { MARKUP, MARKUP_OR_TEXT } from '../ports.js';
import { joinStrings } from '../xpath.js';
import { replaceWithText, TEXT_REPLACEABLE_KINDS } from './edit.js';
import { findMatches } from './matches.js';

export const stringReplace = defineStep({
  name: 'string-replace',
  namespace: NS.p,
  description: 'Replaces the matching nodes, or the values of matching attributes, with computed text',
  inputs: { source: MARKUP },
  outputs: { result: MARKUP_OR_TEXT },
  options: z.object({
    match: option.expression().describe('The pattern of the nodes'),
    replace: option.expression().describe('The XPath expression that gives the text for a match'),
  }),
  async run({ source }, { match, replace }, context) {
    const replacements = [];
    for (const each of await findMatches(context, match, source, TEXT_REPLACEABLE_KINDS)) {
      const value = await context.evaluate(replace, { context: [each] });
      replacements.push({ ...each, text: joinStrings(value, replace.location) });
    }
    return { result: replaceWithText(source, replacements) };
  },
});
