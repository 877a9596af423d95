import type { StepCatalog } from '../../engine/index.js';

export const editionSteps: StepCatalog = {
  'collect-witnesses': async () => (await import('./collect-witnesses.js')).collectWitnesses,
};
