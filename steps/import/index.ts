import type { StepCatalog } from '../../engine/index.js';

export const importSteps: StepCatalog = {};
