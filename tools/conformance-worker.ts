// Judges tests for the conformance runner, which can end this thread if one of them hangs.
import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { threadId } from 'node:worker_threads';
import { reopen } from './conformance/file-environment.js';
import { judge, type Verdict } from './conformance/judge.js';

export interface Assignment {
  readonly suite: string;
  /** The folder in which each thread keeps its copy of the suite, since tests write beside themselves. */
  readonly scratch: string;
  readonly file: string;
}

export default function perform({ suite, scratch, file }: Assignment): Promise<Verdict> {
  const copy = join(scratch, String(threadId));
  if (!existsSync(copy)) {
    cpSync(suite, copy, { recursive: true, dereference: true });
    reopen(copy);
  }
  return judge(copy, file);
}
