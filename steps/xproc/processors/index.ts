import type { StepCatalog } from '../../../engine/index.js';

export const processorSteps: StepCatalog = { xslt: async () => (await import('./xslt.js')).xslt };
