import { InvalidArgumentError, type Command } from 'commander';
import type { RunOptions } from '../engine/index.js';

type Pairs = readonly (readonly [name: string, value: string])[];

/** The flags that say which project is meant, and with which parameters. */
export interface ProjectFlags {
  readonly config?: string;
  readonly param?: Pairs;
  readonly catalog?: readonly string[];
  readonly xprocStrict?: boolean;
}

export interface RunFlags extends ProjectFlags {
  readonly input?: Pairs;
  readonly output?: Pairs;
  readonly jobs?: number;
  readonly cache: boolean;
  readonly explain?: boolean;
  readonly check?: boolean;
  readonly strict?: boolean;
  readonly network?: boolean;
  readonly root?: string;
  readonly quiet?: boolean;
  readonly profileSteps?: boolean;
}

export function withProjectFlags(command: Command): Command {
  return command
    .option('-c, --config <file>', 'the configuration (default: config.xml, if there is one)')
    .option('-p, --param <name=value>', 'set a parameter; repeat a name for a list', pair)
    .option('--catalog <file>', 'an XML catalog', (file, earlier: string[] | undefined) => [
      ...(earlier ?? []),
      file,
    ])
    .option('--xproc-strict', 'refuse XProc 1.0 instead of upgrading it');
}

export function withRunFlags(command: Command): Command {
  return withProjectFlags(command)
    .option('-i, --input <port=file>', 'read a file on an input port', pair)
    .option(
      '-o, --output <port=file>',
      'write an output port to a file; without "port=", the primary one',
      outputPair,
    )
    .option('-j, --jobs <n>', 'the most worker threads (default: one for each core)', wholeNumber)
    .option('--no-cache', 'neither read nor write the cache')
    .option('--explain', 'say why each unit of work runs')
    .option('--strict', 'fail on a warning')
    .option('--network', 'allow steps to reach the network')
    .option('--root <folder>', 'confine all reading and writing to a folder')
    .option('--profile-steps', 'print the time that each step took')
    .option('-q, --quiet', 'print errors only');
}

export function optionsOf(flags: ProjectFlags & Partial<RunFlags>): RunOptions {
  const { config, jobs, cache, explain, check, strict, network, root, xprocStrict } = flags;
  const outputs = flags.output && Object.fromEntries(flags.output);
  const parameters = Object.fromEntries(groupPairs(flags.param));
  return {
    config,
    parameters,
    outputs,
    jobs,
    cache,
    explain,
    check,
    strict,
    network,
    root,
    xprocStrict,
    catalogs: flags.catalog,
  };
}

export function groupPairs(pairs: Pairs = []): Map<string, string[]> {
  const grouped = new Map<string, string[]>();
  for (const [name, value] of pairs) grouped.set(name, [...(grouped.get(name) ?? []), value]);
  return grouped;
}

export function wholeNumber(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('Give a whole number.');
  return Number(text);
}

function pair(text: string, earlier: Pairs = []): Pairs {
  const [, name, value] = /^((?:Q\{[^}]*\})?[^=]+)=(.*)$/s.exec(text) ?? [];
  if (name === undefined || value === undefined) throw new InvalidArgumentError('Write it as name=value.');
  return [...earlier, [name, value]];
}

function outputPair(text: string, earlier: Pairs = []): Pairs {
  return text.includes('=') ? pair(text, earlier) : [...earlier, ['', text]];
}
