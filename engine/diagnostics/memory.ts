import { getHeapStatistics } from 'node:v8';
import { systemCode, type Problem } from './problem.js';

/** Whether a thread has stopped because its heap was full. */
export function isOutOfMemory(error: unknown): boolean {
  return systemCode(error) === 'ERR_WORKER_OUT_OF_MEMORY';
}

/** `uri` is the document that the thread was working on. */
export function outOfMemory(uri: string | undefined): Problem {
  // Every thread has the same limit. The advice is at least twice that, in whole gigabytes.
  const enough = Math.ceil((2 * getHeapStatistics().heap_size_limit) / 2 ** 30) * 1024;
  return {
    code: 'out-of-memory',
    message: `pecia ran out of memory${uri === undefined ? '' : ' while it worked on this file'}`,
    location: uri === undefined ? undefined : { uri },
    help:
      `let Node use more, by setting the environment variable NODE_OPTIONS to --max-old-space-size=${enough}; ` +
      'or divide the largest source into several files',
  };
}
