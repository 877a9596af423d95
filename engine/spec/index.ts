// What `pecia test` and the mocha helper use.

export { loadSpecs, type LoadedSpec } from './load-specs.js';
export { htmlReport } from './reports/html.js';
export { junitReport } from './reports/junit.js';
export { detailsOf, terminalReport, type Terminal } from './reports/terminal.js';
export { summaryOf, titleOf } from './reports/wording.js';
export { xmlReport } from './reports/xml.js';
export { statusOf, tally, type ScenarioResult, type SpecResult } from './results.js';
export type { SuiteOptions } from './suite.js';
