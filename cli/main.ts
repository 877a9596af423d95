#!/usr/bin/env node
import module from 'node:module';

// From version 22.8, Node can keep compiled code between runs, but only of modules that are loaded after this call.
(module as { enableCompileCache?: () => void }).enableCompileCache?.();

await import('./program.js');
