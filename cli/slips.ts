import type { CommanderError } from 'commander';
import { bundledPipelines, openProject } from '../engine/host.js';
import { PeciaError } from '../engine/index.js';

/** The remedy for a command line that Commander has refused, where a newcomer's intent is plain. */
export function remedyFor({ code, message }: CommanderError, args: readonly string[]): string | undefined {
  const [, word = ''] = /'(.*)'/.exec(message) ?? [];
  if (code === 'commander.unknownCommand') {
    return isPipeline(word)
      ? `a pipeline is started with "run": pecia run ${args.join(' ')}`
      : '"pecia --help" lists the commands, and "pecia run NAME" runs a pipeline or step';
  }
  if (code === 'commander.missingArgument') return '"pecia list" shows the pipelines, such as generate-all';
  if (code !== 'commander.unknownOption') return undefined;

  const [, name, joined] = /^--([^=]+)(?:=(.*))?$/.exec(word) ?? [];
  if (name === undefined || !['run', 'watch', 'test'].includes(args[0] ?? '')) return undefined;
  const next = args[args.indexOf(word) + 1];
  const value = joined ?? (next?.startsWith('-') ? undefined : next);
  const parameter =
    value === undefined && name.startsWith('no-') ? `${name.slice(3)}=false` : `${name}=${value ?? 'true'}`;
  return `the options of a pipeline are set as parameters: -p ${parameter}`;
}

function isPipeline(name: string): boolean {
  if (/\.(ya?ml|xpl)$/i.test(name) || bundledPipelines().has(name)) return true;
  try {
    return openProject().pipelines.has(name);
  } catch (error) {
    if (error instanceof PeciaError) return false;
    throw error;
  }
}
