import type { StepCatalog } from '../../../engine/index.js';

export const processorSteps: StepCatalog = {
  xinclude: async () => (await import('./xinclude.js')).xinclude,
  xslt: async () => (await import('./xslt.js')).xslt,
};
