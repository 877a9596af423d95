import type { StepCatalog } from '../../engine/index.js';

/** The standard steps of XProc 3.1. */
export const xprocSteps: StepCatalog = {
  identity: async () => (await import('./identity.js')).identity,
  sink: async () => (await import('./sink.js')).sink,
  store: async () => (await import('./store.js')).store,
};
