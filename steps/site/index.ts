import type { StepCatalog } from '../../engine/index.js';

export const siteSteps: StepCatalog = {};
