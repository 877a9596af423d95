import { defineStep, NS, option, z } from '../../../engine/index.js';
import { MARKUP, MARKUP_OR_TEXT } from '../ports.js';
import { editMatches } from './edit.js';
import { findMatches } from './matches.js';

export const unwrap = defineStep({
  name: 'unwrap',
  namespace: NS.p,
  description: 'Replaces the matching elements with their content',
  inputs: { source: MARKUP },
  outputs: { result: MARKUP_OR_TEXT },
  options: z.object({ match: option.expression('/*').describe('The pattern of the elements') }),
  async run({ source }, { match }, context) {
    const matches = await findMatches(context, match, source, ['document', 'element']);
    return { result: editMatches(source, matches, { element: ({ children }) => children }) };
  },
});
