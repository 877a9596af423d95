#!/usr/bin/env node
import module from 'node:module';
import { isMainThread } from 'node:worker_threads';
import { startThreadEarly } from './thread/start.js';

// From version 22.8, Node can keep compiled code between runs, but only of modules that are loaded after this call.
(module as { enableCompileCache?: () => void }).enableCompileCache?.();

if (isMainThread) {
  if (process.argv[2] === 'run') startThreadEarly();
  await import('./program.js');
} else {
  await import('./thread/run-thread.js');
}
