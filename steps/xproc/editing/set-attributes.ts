import { defineStep, NS, option, withAttribute, z } from '../../../engine/index.js';
import { MARKUP } from '../ports.js';
import { attributesFrom } from './attributes.js';
import { editMatches } from './edit.js';
import { findMatches } from './matches.js';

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
    const attributes = attributesFrom(options.attributes);
    const matches = await findMatches(context, options.match, source, ['element']);
    const result = editMatches(source, matches, {
      element: (element) =>
        attributes.reduce((owner, { name, value }) => withAttribute(owner, name, value), element),
    });
    return { result };
  },
});
