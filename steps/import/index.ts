import type { StepCatalog } from '../../engine/index.js';

export const importSteps: StepCatalog = {
  'add-entries': async () => (await import('./add-entries.js')).addEntries,
  'commentary-to-tei': async () => (await import('./commentary-to-tei.js')).commentaryToTei,
  'complete-header': async () => (await import('./complete-header.js')).completeHeader,
  'declare-language': async () => (await import('./declare-language.js')).declareLanguage,
  'declare-witnesses': async () => (await import('./declare-witnesses.js')).declareWitnesses,
  'fill-template': async () => (await import('./fill-template.js')).fillTemplate,
  'text-to-tei': async () => (await import('./text-to-tei.js')).textToTei,
};
