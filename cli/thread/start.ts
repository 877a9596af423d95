import { Worker } from 'node:worker_threads';

let spare: Worker | undefined;

/** Lets a thread load the engine while the main thread is still loading the command line. */
export function startThreadEarly(): void {
  spare = takeThread();
  // The call may prove wrong, and then nothing should wait for the thread.
  spare.unref();
}

/** A thread for runs. Its entry is that of the command, beside which all built code lies. */
export function takeThread(): Worker {
  const thread = spare ?? new Worker(new URL('pecia.js', import.meta.url));
  spare = undefined;
  thread.ref();
  return thread;
}
