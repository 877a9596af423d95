import { defineStep, NS } from '../../../engine/index.js';

export const identity = defineStep({
  name: 'identity',
  namespace: NS.p,
  description: 'Passes its documents on unchanged',
  inputs: { source: { contentTypes: 'any', sequence: true } },
  outputs: { result: { contentTypes: 'any', sequence: true } },
  run: ({ source }) => ({ result: source }),
});
