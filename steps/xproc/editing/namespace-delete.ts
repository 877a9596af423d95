import { defineStep, NS, option, tokensOf, z } from '../../../engine/index.js';
import { stepError } from '../errors.js';
import { moveNames, type Move } from './move-names.js';

export const namespaceDelete = defineStep({
  name: 'namespace-delete',
  namespace: NS.p,
  description: 'Takes all names out of the given namespaces',
  inputs: { source: 'xml' },
  outputs: { result: 'xml' },
  options: z.object({
    prefixes: option.expression().describe('The prefixes that the pipeline has for the namespaces'),
  }),
  run({ source }, { prefixes: { source: prefixes, namespaces, location } }) {
    const deleted = tokensOf(prefixes).map((prefix) => {
      const namespace = prefix === 'xml' ? NS.xml : namespaces.get(prefix);
      if (namespace !== undefined) return namespace;
      throw stepError('XC0108', `the prefix "${prefix}" is not bound to a namespace`, {
        location,
        help: 'declare it in the pipeline',
      });
    });
    const move: Move = (namespace) => (deleted.includes(namespace) ? '' : namespace);
    return { result: moveNames(source, { elements: move, attributes: move, clash: 'XC0109' }) };
  },
});
