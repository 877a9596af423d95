import type { StepCatalog } from '../../../engine/index.js';

export const latexSteps: StepCatalog = {};
