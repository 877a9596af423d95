import type { DefinedStep } from './define-step.js';

/** Step types by local name. Each is loaded on first use, so that a run pays only for the steps it calls. */
export type StepCatalog = Readonly<Record<string, () => Promise<DefinedStep>>>;

/** The built-in steps, by namespace. A YAML pipeline looks a name up in each, in order. */
export type StepLibrary = ReadonlyMap<string, StepCatalog>;
