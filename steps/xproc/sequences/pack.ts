import { defineStep, NS, option, z } from '../../../engine/index.js';
import { attributesFrom, wrapperAttributesOption } from '../editing/attributes.js';
import { MARKUP_OR_TEXT_SEQUENCE, XML } from '../ports.js';
import { wrapDocuments } from './wrap-documents.js';

export const pack = defineStep({
  name: 'pack',
  namespace: NS.p,
  description: 'Wraps the documents of two sequences pair by pair',
  inputs: {
    source: MARKUP_OR_TEXT_SEQUENCE,
    alternate: { ...MARKUP_OR_TEXT_SEQUENCE, description: 'The second of each pair' },
  },
  outputs: { result: { ...XML, sequence: true } },
  options: z.object({
    wrapper: option.qname().describe('The name of the element around a pair'),
    attributes: wrapperAttributesOption,
  }),
  run({ source, alternate }, options) {
    const attributes = attributesFrom(options.attributes);
    const result = Array.from({ length: Math.max(source.length, alternate.length) }, (_, index) =>
      wrapDocuments(
        options.wrapper,
        attributes,
        [source[index], alternate[index]].filter((document) => document !== undefined),
      ),
    );
    return { result };
  },
});
