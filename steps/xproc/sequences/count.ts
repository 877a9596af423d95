import { defineStep, NS, z } from '../../../engine/index.js';
import { ANY_SEQUENCE, XML } from '../ports.js';
import { resultDocument } from '../vocabulary.js';

export const count = defineStep({
  name: 'count',
  namespace: NS.p,
  description: 'Counts its documents, and gives the number in a c:result',
  inputs: { source: ANY_SEQUENCE },
  outputs: { result: XML },
  options: z.object({ limit: z.int().default(0).describe('The number to stop at, if above 0') }),
  run: ({ source }, { limit }) => ({
    result: resultDocument(limit > 0 ? Math.min(limit, source.length) : source.length),
  }),
});
