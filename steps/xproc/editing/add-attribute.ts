import { defineStep, NS, option, z } from '../../../engine/index.js';
import { MARKUP } from '../ports.js';
import { attributeName } from './attributes.js';
import { setOnMatches } from './edit.js';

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
    const attribute = { name: attributeName(options['attribute-name']), value: options['attribute-value'] };
    return { result: await setOnMatches(context, options.match, source, [attribute]) };
  },
});
