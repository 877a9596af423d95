import { defineStep, NS, propertiesOption, withPropertyMap, z } from '../../../engine/index.js';
import { stepError } from '../errors.js';
import { ANY } from '../ports.js';

export const setProperties = defineStep({
  name: 'set-properties',
  namespace: NS.p,
  description: 'Sets properties of a document, such as base-uri, serialization or path',
  inputs: { source: ANY },
  outputs: { result: ANY },
  options: z.object({
    properties: propertiesOption('map(xs:QName, item()*)').describe('The values, by name'),
    merge: z.boolean().default(true).describe('Whether to keep the other properties'),
  }),
  run({ source }, { properties, merge }) {
    if (properties.entries.has('content-type'))
      throw stepError('XC0069', 'the content type cannot be set as a property', {
        help: 'use cast-content-type',
      });
    const kept = merge ? source : source.with({ baseUri: undefined, properties: undefined });
    return { result: withPropertyMap(kept, properties) };
  },
});
