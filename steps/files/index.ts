import type { StepCatalog } from '../../engine/index.js';

export const fileSteps: StepCatalog = {
  'load-all': async () => (await import('./load-all.js')).loadAll,
  'store-all': async () => (await import('./store-all.js')).storeAll,
};
