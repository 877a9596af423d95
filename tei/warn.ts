import type { Problem } from '../engine/index.js';

/** How a pass over a text reports what it cannot carry out. */
export type Warn = (problem: Problem) => void;
