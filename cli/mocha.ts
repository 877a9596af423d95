import { loadSpecRunner, openProject, type RunOptions, type Terminal } from '../engine/host.js';
import { relativePath } from '../engine/index.js';
import { builtInSteps } from '../steps/index.js';
import { formatDiagnostic } from './terminal/diagnostic.js';

// mocha provides these while it loads a test file. Declaring them here spares users its types.
declare function describe(title: string, body: () => void): void;
declare function it(title: string, body?: () => Promise<void>): void;

export type DescribeSpecsOptions = Pick<RunOptions, 'cwd' | 'config' | 'parameters' | 'catalogs'>;

/**
 * Registers the specs in the given files and folders with mocha: a suite for each spec, and a test for each
 * scenario. Await it at the top level of a test file. It fails if it finds no scenario.
 */
export async function describeSpecs(
  paths: readonly string[] = [],
  options: DescribeSpecsOptions = {},
): Promise<void> {
  const { loadSpecs, detailsOf, statusOf, titleOf } = await loadSpecRunner();
  const project = openProject(options.cwd, options.config);
  const folder = project.workingUri;
  const terminal: Terminal = {
    folder,
    paint: (_, text) => text,
    describe: (diagnostic) => formatDiagnostic(diagnostic),
  };
  const specs = await loadSpecs(paths, { library: builtInSteps, project, options });
  if (specs.length === 0) throw new Error(`there is no scenario in ${paths.join(', ') || 'the project'}`);

  for (const { uri, scenarios, warnings } of specs) {
    for (const warning of warnings) console.error(formatDiagnostic({ ...warning, severity: 'warning' }));
    describe(relativePath(folder, uri), () => {
      for (const scenario of scenarios) {
        const check = async (): Promise<void> => {
          const result = await scenario.run();
          if (!['failed', 'error'].includes(statusOf(result))) return;
          const error = new Error(['', ...detailsOf(result, terminal)].join('\n'));
          // The message names the line of the spec. A stack would only name this file.
          throw Object.assign(error, { stack: '' });
        };
        it(titleOf(scenario, folder), scenario.pending === undefined ? check : undefined);
      }
    });
  }
}
