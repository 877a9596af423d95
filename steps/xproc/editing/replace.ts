import { defineStep, NS, option, z } from '../../../engine/index.js';
import { MARKUP, MARKUP_OR_TEXT } from '../ports.js';
import { editMatches, replaceWithText } from './edit.js';
import { CHILD_KINDS, findMatches } from './matches.js';

export const replace = defineStep({
  name: 'replace',
  namespace: NS.p,
  description: 'Puts a document in the place of the matching nodes',
  inputs: { source: MARKUP, replacement: { ...MARKUP_OR_TEXT, description: 'What to put there' } },
  outputs: { result: MARKUP_OR_TEXT },
  options: z.object({ match: option.expression().describe('The pattern of the nodes') }),
  async run({ source, replacement }, { match }, context) {
    const matches = await findMatches(context, match, source, ['document', ...CHILD_KINDS]);
    if (replacement.kind === 'text') {
      return {
        result: replaceWithText(
          source,
          matches.map((each) => ({ ...each, text: replacement.text })),
        ),
      };
    }
    const { children } = replacement.tree;
    return { result: editMatches(source, matches, { node: () => children, document: () => children }) };
  },
});
