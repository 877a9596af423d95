import { defineStep, NS, option, z } from '../../../engine/index.js';
import { stepError } from '../errors.js';
import { joinStrings } from '../xpath.js';
import { moveNames, type Move } from './move-names.js';

const namespaceOption = option.value('xs:anyURI?').optional();

export const namespaceRename = defineStep({
  name: 'namespace-rename',
  namespace: NS.p,
  description: 'Moves the names of one namespace into another',
  inputs: { source: 'xml' },
  outputs: { result: 'xml' },
  options: z.object({
    from: namespaceOption.describe('The old namespace; by default none'),
    to: namespaceOption.describe('The new namespace; by default none'),
    'apply-to': z.enum(['all', 'elements', 'attributes']).default('all').describe('Which names to move'),
  }),
  run({ source }, options) {
    const from = joinStrings(options.from ?? []);
    const to = joinStrings(options.to ?? []);
    const reserved = [from, to].find((namespace) => namespace === NS.xml || namespace === NS.xmlns);
    if (reserved)
      throw stepError('XC0014', `the namespace ${reserved} is reserved, so no name can enter or leave it`);
    const moveUnless =
      (only: string): Move =>
      (namespace) =>
        namespace === from && options['apply-to'] !== only ? to : namespace;
    return {
      result: moveNames(source, {
        elements: moveUnless('attributes'),
        attributes: moveUnless('elements'),
        clash: 'XC0092',
      }),
    };
  },
});
