import type { Problem } from '../engine/index.js';

/** How a pass over a text reports what it cannot carry out. */
export type Warn = (problem: Problem) => void;

/** Runs `work`, and then warns once of each kind of problem that it reported, with the count and the first place. */
export function counting<Result>(warn: Warn, work: (report: Warn) => Result): Result {
  const byMessage = new Map<string, Problem>();
  const result = work((problem) => {
    const first = byMessage.get(problem.message) ?? problem;
    byMessage.set(problem.message, { ...first, count: (first.count ?? 0) + 1 });
  });
  for (const problem of byMessage.values()) warn(problem);
  return result;
}
