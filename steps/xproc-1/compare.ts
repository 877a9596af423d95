import { defineStep, LEGACY_NS, z } from '../../engine/index.js';
import { ANY } from '../xproc/ports.js';
import { delegate, only } from './delegate.js';
import { RECEIPT } from './ports.js';

export const compare = defineStep({
  name: 'compare',
  namespace: LEGACY_NS.p1,
  description: 'Says in a c:result whether two documents are equal',
  inputs: { source: ANY, alternate: ANY },
  outputs: { result: RECEIPT },
  options: z.object({
    'fail-if-not-equal': z.boolean().default(false).describe('Whether a difference is an error'),
  }),
  run: async (inputs, options, context) => ({
    result: only((await delegate('compare', inputs, options, context))('result')),
  }),
});
