import { defineStep, NS, option, z } from '../../../engine/index.js';
import { MARKUP } from '../ports.js';
import { attributesFrom } from './attributes.js';
import { setOnMatches } from './edit.js';

export const setAttributes = defineStep({
  name: 'set-attributes',
  namespace: NS.p,
  description: 'Sets several attributes on the matching elements',
  inputs: { source: MARKUP },
  outputs: { result: MARKUP },
  options: z.object({
    match: option.expression('/*').describe('The pattern of the elements'),
    attributes: option.value('map(xs:QName, xs:anyAtomicType)').describe('The values, by attribute name'),
  }),
  async run({ source }, options, context) {
    return { result: await setOnMatches(context, options.match, source, attributesFrom(options.attributes)) };
  },
});
