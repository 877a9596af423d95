import { defineStep, fromJson, LEGACY_NS, option, PeciaError, z } from '../../engine/index.js';
import { XML } from '../xproc/ports.js';
import { delegate, only } from './delegate.js';

export const load = defineStep({
  name: 'load',
  namespace: LEGACY_NS.p1,
  description: 'Reads a file as XML, whatever it is called',
  outputs: { result: XML },
  options: z.object({
    href: option.path().describe('The file to read'),
    'dtd-validate': z.boolean().default(false).describe('Whether to validate it against its DTD'),
  }),
  async run(_, { href, 'dtd-validate': validate }, context) {
    const parameters = new Map(validate ? [['dtd-validate', fromJson(true)]] : []);
    try {
      const options = { href, 'content-type': 'application/xml', parameters: { parameters } };
      return { result: only((await delegate('load', {}, options, context))('result')) };
    } catch (error) {
      // Pipelines written for Calabash test for this code when a file is missing or not well-formed.
      if (!(error instanceof PeciaError) || !['err:XD0011', 'err:XD0049'].includes(error.problem.code))
        throw error;
      throw new PeciaError({ ...error.problem, code: 'err:XC0011' });
    }
  },
});
