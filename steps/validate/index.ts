import type { StepCatalog } from '../../engine/index.js';

export const validationSteps: StepCatalog = {
  validate: async () => (await import('./validate.js')).validate,
};
