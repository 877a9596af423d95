import { defineStep, NS } from '../../../engine/index.js';

export const sink = defineStep({
  name: 'sink',
  namespace: NS.p,
  description: 'Discards its documents',
  inputs: { source: { contentTypes: 'any', sequence: true } },
  run: () => ({}),
});
