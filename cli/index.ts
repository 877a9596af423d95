// The package's public API. Every name here is a promise to users, so add one only when a user needs it.

export * from '../engine/public.js';
export { isTei, rewriteTei, tei } from '../tei/tei.js';
export type { RunOptions, RunResult } from '../engine/index.js';
export { run } from './run.js';
