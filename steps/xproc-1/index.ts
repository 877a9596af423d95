import type { StepLibrary } from '../../engine/index.js';

/** Steps with the signatures of XProc 1.0 and of XML Calabash's extensions, by namespace. */
export const legacySteps: StepLibrary = new Map();
