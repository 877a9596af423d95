import {
  defineStep,
  Document,
  expandedName,
  lexicalName,
  NS,
  option,
  z,
  type DocumentKind,
} from '../../../engine/index.js';
import { stepError } from '../errors.js';
import { ANY, ANY_SEQUENCE, XML } from '../ports.js';
import { resultDocument } from '../vocabulary.js';
import { deepEqual } from '../xpath.js';

export const compare = defineStep({
  name: 'compare',
  namespace: NS.p,
  description: 'Says in a c:result whether two documents are equal',
  inputs: { source: ANY, alternate: { ...ANY, description: 'The document to compare with' } },
  outputs: { result: XML, differences: { ...ANY_SEQUENCE, description: 'Always empty' } },
  options: z.object({
    method: option.qname().optional().describe('Only deep-equal is supported'),
    'fail-if-not-equal': z.boolean().default(false).describe('Whether a difference is an error'),
    parameters: option.parameters().describe('Not used by deep-equal'),
  }),
  async run({ source, alternate }, { method, 'fail-if-not-equal': strict }, context) {
    if (method && expandedName(method) !== 'deep-equal') {
      throw stepError('XC0076', `the comparison "${lexicalName(method)}" is not supported`, {
        help: 'use deep-equal',
      });
    }
    if (familyOf(source) !== familyOf(alternate)) {
      throw stepError('XC0077', `${source.contentType} cannot be compared with ${alternate.contentType}`, {
        help: 'use cast-content-type first',
      });
    }
    const equal =
      source.kind === 'binary'
        ? Buffer.compare(source.bytes, alternate.bytes) === 0
        : await deepEqual(context, source.value, alternate.value);
    if (strict && !equal) throw stepError('XC0019', 'the two documents differ');
    return { result: resultDocument(equal), differences: [] };
  },
});

function familyOf({ kind }: Document): DocumentKind {
  return kind === 'html' ? 'xml' : kind;
}
