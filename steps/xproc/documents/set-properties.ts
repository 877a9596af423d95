import { defineStep, NO_NAMESPACES, NS, option, withPropertyMap, z } from '../../../engine/index.js';
import { stepError } from '../errors.js';
import { ANY } from '../ports.js';
import { entriesOfMap } from '../xpath.js';

export const setProperties = defineStep({
  name: 'set-properties',
  namespace: NS.p,
  description: 'Sets properties of a document, such as base-uri, serialization or path',
  inputs: { source: ANY },
  outputs: { result: ANY },
  options: z.object({
    properties: option.value('map(xs:QName, item()*)').describe('The values, by name'),
    merge: z.boolean().default(true).describe('Whether to keep the other properties'),
  }),
  run({ source }, options) {
    const properties = new Map(entriesOfMap(options.properties));
    if (properties.has('content-type'))
      throw stepError('XC0069', 'the content type cannot be set as a property', {
        help: 'use cast-content-type',
      });
    const kept = options.merge ? source : source.with({ baseUri: undefined, properties: undefined });
    return { result: withPropertyMap(kept, properties, NO_NAMESPACES) };
  },
});
