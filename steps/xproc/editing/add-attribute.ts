import { defineStep, NS, option, withAttribute, z } from '../../../engine/index.js';
import { MARKUP } from '../ports.js';
import { attributeName } from './attributes.js';
import { editMatches } from './edit.js';
import { findMatches } from './matches.js';

export const addAttribute = defineStep({
  name: 'add-attribute',
  namespace: NS.p,
  description: 'Sets an attribute on the matching elements',
  inputs: { source: MARKUP },
  outputs: { result: MARKUP },
  options: z.object({
    match: option.expression('/*').describe('The pattern of the elements'),
    'attribute-name': option.qname().describe('The name of the attribute'),
    'attribute-value': z.string().describe('Its value'),
  }),
  async run({ source }, options, context) {
    const name = attributeName(options['attribute-name']);
    const matches = await findMatches(context, options.match, source, ['element']);
    return {
      result: editMatches(source, matches, {
        element: (element) => withAttribute(element, name, options['attribute-value']),
      }),
    };
  },
});
