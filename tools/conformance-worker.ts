// Judges tests for the conformance runner, which can end this thread if one of them hangs.
import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { threadId } from 'node:worker_threads';
import { reopen } from './conformance/file-environment.js';
import { judgeXProc1 } from './conformance/judge-xproc-1.js';
import { judge } from './conformance/judge.js';
import type { Verdict } from './conformance/verdict.js';

export interface Assignment {
  readonly suite: string;
  /** The folder in which each thread keeps its copy of the suite, since tests write beside themselves. */
  readonly scratch: string;
  readonly file: string;
  readonly isXProc1: boolean;
}

export default function perform({ suite, scratch, file, isXProc1 }: Assignment): Promise<Verdict> {
  const copy = join(scratch, String(threadId));
  if (!existsSync(copy)) {
    cpSync(suite, copy, { recursive: true, dereference: true });
    reopen(copy);
  }
  return isXProc1 ? judgeXProc1(copy, file) : judge(copy, file);
}
