import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { repository } from './project.js';

const root = resolve(repository, process.env.PECIA_CORPUS ?? '../shared/data');

/** A path in the corpus of real editions. A missing corpus is a failure, never a reason to skip. */
export function corpus(...segments) {
  if (!existsSync(root)) throw new Error(`the corpus is not at ${root}; set PECIA_CORPUS to its folder`);
  return join(root, ...segments);
}
