import { loadSpecRunner, openProject, Session, type SpecResult } from '../../engine/host.js';
import { messageOf, PeciaError, resolvePath, type Diagnostic, type Problem } from '../../engine/index.js';
import { builtInSteps } from '../../steps/index.js';
import { optionsOf, type ProjectFlags } from '../flags.js';
import { displayPath, formatDiagnostic } from '../terminal/diagnostic.js';
import { Reporter } from '../terminal/reporter.js';
import { forLog, painterFor } from '../terminal/text.js';

export interface TestFlags extends ProjectFlags {
  readonly grep?: string;
  readonly update?: boolean;
  readonly network?: boolean;
  readonly junit?: string;
  readonly html?: string;
  readonly xml?: string;
}

export async function testCommand(paths: readonly string[], flags: TestFlags): Promise<number> {
  const runner = await loadSpecRunner();
  const project = openProject(process.cwd(), flags.config);
  const folder = project.workingUri;
  const paint = painterFor(process.stdout);
  const terminal = {
    folder,
    paint,
    describe: (diagnostic: Diagnostic) => formatDiagnostic(diagnostic, paint),
  };
  const reporter = new Reporter();
  const options = {
    ...optionsOf(flags),
    grep: patternOf(flags.grep),
    update: flags.update,
    keepDocuments: flags.xml !== undefined,
  };

  const warn = (problem: Problem): void => reporter.diagnostic({ ...problem, severity: 'warning' });
  const results: SpecResult[] = [];
  for (const spec of await runner.loadSpecs(paths, { library: builtInSteps, project, options }, warn)) {
    console.log(forLog(paint('bold', displayPath(spec.uri))));
    for (const warning of spec.warnings) warn(warning);
    const scenarios = [];
    for (const scenario of spec.scenarios) {
      const result = await scenario.run();
      console.log(forLog(runner.terminalReport(result, terminal).replace(/^/gm, '  ')));
      scenarios.push(result);
    }
    results.push({ uri: spec.uri, scenarios });
  }

  const { workspace } = new Session(builtInSteps, { projectUri: project.uri });
  const reports = [
    [flags.junit, runner.junitReport],
    [flags.html, runner.htmlReport],
    [flags.xml, runner.xmlReport],
  ] as const;
  for (const [path, report] of reports) {
    if (path !== undefined) workspace.write(resolvePath(path, folder), Buffer.from(report(results, folder)));
  }

  const counts = runner.tally(results.flatMap(({ scenarios }) => scenarios));
  if (counts.total === 0) {
    const help =
      flags.grep === undefined ? 'specs are named *.spec.yaml or *.xprocspec' : 'no label matches --grep';
    reporter.diagnostic({ severity: 'error', code: 'no-test', message: 'no test was found', help });
    return 1;
  }
  const ok = counts.failed + counts.errors === 0;
  console.log(`\n${paint(ok ? 'green' : 'red', runner.summaryOf(counts))}`);
  return ok ? 0 : 1;
}

function patternOf(source: string | undefined): RegExp | undefined {
  try {
    return source === undefined ? undefined : new RegExp(source);
  } catch (error) {
    throw new PeciaError({
      code: 'invalid-pattern',
      message: `--grep needs a regular expression: ${messageOf(error)}`,
    });
  }
}
