import { Command, CommanderError, Option } from 'commander';
import { installHelp, messageOf, PeciaError, systemCode } from '../engine/reporting.js';
import type { TestFlags } from './commands/test.js';
import type { WatchFlags } from './commands/watch.js';
import type { GraphFlags } from './commands/graph.js';
import { wholeNumber, withProjectFlags, withRunFlags, type ProjectFlags, type RunFlags } from './flags.js';
import { Reporter } from './terminal/reporter.js';

/** Put in when pecia is built. */
declare const PECIA_VERSION: string;

const program = new Command('pecia')
  .description('Builds web sites, print editions and tables from TEI')
  .version(PECIA_VERSION)
  .showSuggestionAfterError()
  .exitOverride();

// Each command is loaded when it is called, and gives the exit status.
const exitWith = (status: number): void => void (process.exitCode = status);

withRunFlags(program.command('run'))
  .description('run a pipeline')
  .argument('<name>', 'a pipeline of the project, a bundled one, a file or a step')
  .argument('[input...]', 'files for the primary input port; - for standard input')
  .option('--check', 'write nothing; list the outputs that are out of date, and fail if there are any')
  .action(async (name: string, files: string[], flags: RunFlags) => {
    exitWith(await (await import('./commands/run.js')).runCommand(name, files, flags));
  });

withRunFlags(program.command('watch'))
  .description('run a pipeline again whenever something that it read changes')
  .argument('<name>', 'a pipeline of the project, a bundled one, a file or a step')
  .argument('[input...]', 'files for the primary input port')
  .option('--serve', 'show the output in a browser, and reload it after each run')
  .option(
    '--port <n>',
    'the port for --serve; 0 takes any free one (default: 8080, or else a free one)',
    wholeNumber,
  )
  .action(async (name: string, files: string[], flags: WatchFlags) => {
    exitWith(await (await import('./commands/watch.js')).watchCommand(name, files, flags));
  });

program
  .command('init')
  .description(
    'start an edition: a sample to replace, a configuration, a test, a CI workflow and a copy of pecia',
  )
  .argument('[folder]', 'where to put it', '.')
  .action(async (folder: string) => exitWith(await (await import('./commands/init.js')).initCommand(folder)));

withProjectFlags(program.command('test'))
  .description('run scenario specs')
  .argument('[path...]', "specs, or folders to find them in; by default, the project's")
  .option('--grep <pattern>', 'run only the scenarios whose label matches')
  .option('--update', 'rewrite the expected files that differ from the results')
  .option('--junit <file>', 'write a JUnit report')
  .option('--html <file>', 'write a report as a web page')
  .option('--xml <file>', "write xprocspec's XML report")
  .option('--network', 'allow steps to reach the network')
  .action(async (paths: string[], flags: TestFlags) => {
    exitWith(await (await import('./commands/test.js')).testCommand(paths, flags));
  });

withProjectFlags(program.command('list'))
  .description('list the pipelines and steps')
  .action(async (flags: ProjectFlags) =>
    exitWith(await (await import('./commands/list.js')).listCommand(flags)),
  );

withProjectFlags(program.command('describe'))
  .description('show the ports and options of a pipeline or step')
  .argument('<name>')
  .action(async (name: string, flags: ProjectFlags) => {
    exitWith(await (await import('./commands/describe.js')).describeCommand(name, flags));
  });

withProjectFlags(program.command('check'))
  .description('find the mistakes in pipelines without running them')
  .argument('[name...]', "by default, the project's pipelines")
  .action(async (names: string[], flags: ProjectFlags) => {
    exitWith(await (await import('./commands/check.js')).checkCommand(names, flags));
  });

withProjectFlags(program.command('graph'))
  .description('draw a pipeline')
  .argument('<name>')
  .addOption(
    new Option('-f, --format <format>', "by default, what the output's name suggests, or else svg").choices([
      'svg',
      'dot',
      'mermaid',
    ]),
  )
  .option('-o, --output <file>', 'write to this file instead of standard output')
  .action(async (name: string, flags: GraphFlags) => {
    exitWith(await (await import('./commands/graph.js')).graphCommand(name, flags));
  });

program
  .command('clean')
  .description('empty the cache')
  .option('-c, --config <file>', 'the configuration (default: config.xml, if there is one)')
  .action(async (flags: ProjectFlags) => exitWith((await import('./commands/clean.js')).cleanCommand(flags)));

// A reader such as `head` may stop listening before the end.
process.stdout.on('error', (error) => {
  if (systemCode(error) !== 'EPIPE') fail(error);
});

function fail(error: unknown): void {
  if (error instanceof CommanderError) {
    exitWith(error.exitCode === 0 ? 0 : 2);
    return;
  }
  const help = systemCode(error)
    ? installHelp(messageOf(error))
    : 'this is a fault in pecia; PECIA_DEBUG=1 shows where it lies';
  const problems =
    error instanceof PeciaError ? error.problems : [{ code: 'failure', message: messageOf(error), help }];
  for (const problem of problems) new Reporter().diagnostic({ ...problem, severity: 'error' });
  if (process.env.PECIA_DEBUG) console.error(error);
  exitWith(error instanceof PeciaError ? 2 : 1);
}

await program.parseAsync().catch(async (error: unknown) => {
  fail(error);
  if (!(error instanceof CommanderError) || error.exitCode === 0) return;
  const remedy = (await import('./slips.js')).remedyFor(error, process.argv.slice(2));
  if (remedy) console.error(`  help: ${remedy}`);
});
