// What the command line and the tools use, on top of index.ts.

import type * as Spec from './spec/index.js';

export { diagramOf, type Box, type Diagram, type Member } from './compile/diagram.js';
export type { Declaration, OptionDeclaration, Port } from './model/pipeline.js';
export { serializePort } from './run/main-ports.js';
export { codeOf } from './run/evaluate/errors.js';
export { bundledPipelines, cacheFolderOf, findTarget, openProject, type Project } from './run/project.js';
export type { RunOptions } from './run/options.js';
export { settingsFor } from './run/request.js';
export type { MainInputs, RunReport, RunRequest } from './run/request.js';
export { Runner } from './run/runner.js';
export { Session } from './run/session.js';
export type { Listener, RunEvent, Settings } from './run/settings.js';
export type { Tuner } from './run/workers/cost.js';
export { createWorker } from './run/workers/worker.js';
export type { SpecResult, Terminal } from './spec/index.js';

/** Only a test run pays for loading the scenario runner. */
export function loadSpecRunner(): Promise<typeof Spec> {
  return import('./spec/index.js');
}
export { PLATFORM_PARAMETER } from './xpath/functions.js';
