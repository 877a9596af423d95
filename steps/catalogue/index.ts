import type { StepCatalog } from '../../engine/index.js';

export const catalogueSteps: StepCatalog = {
  'include-descriptions': async () => (await import('./include-descriptions.js')).includeDescriptions,
  'prepare-catalogue': async () => (await import('./prepare-catalogue.js')).prepareCatalogue,
  'tidy-fo': async () => (await import('./tidy-fo.js')).tidyFo,
  fop: async () => (await import('./fop.js')).fop,
};
