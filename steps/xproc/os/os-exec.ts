import { sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  defineStep,
  Document,
  NS,
  option,
  parseDocument,
  parseMediaType,
  serializeDocument,
  z,
  type StepContext,
} from '../../../engine/index.js';
import { execute } from '../../programs/execute.js';
import { failingAs, stepError } from '../errors.js';
import { statsOf } from '../files/file-access.js';
import { ANY_SEQUENCE, XML } from '../ports.js';
import { resultDocument } from '../vocabulary.js';

export const osExec = defineStep({
  name: 'os-exec',
  namespace: NS.p,
  description: 'Runs a program, without a shell, on its document as standard input',
  inputs: { source: ANY_SEQUENCE },
  outputs: {
    result: { ...ANY_SEQUENCE, description: 'Its standard output, if there is any' },
    error: { ...ANY_SEQUENCE, description: 'Its standard error, if there is any' },
    'exit-status': { ...XML, description: 'A c:result with its exit status' },
  },
  options: z.object({
    command: z.string().describe('The name or path of the program'),
    args: z.array(z.string()).default([]).describe('Its arguments, each passed as it is'),
    cwd: z.string().optional().describe('The folder to run it in, from the working folder'),
    'result-content-type': z.string().default('text/plain').describe('How to read its standard output'),
    'error-content-type': z.string().default('text/plain').describe('How to read its standard error'),
    'path-separator': z
      .string()
      .optional()
      .describe("A character that stands for the system's separator in the command, arguments and folder"),
    'failure-threshold': z.int().optional().describe('The highest exit status that is not an error'),
    serialization: option.parameters().describe('Serialization parameters for its standard input'),
  }),
  async run({ source }, options, context) {
    const {
      command,
      args,
      cwd,
      'path-separator': separator,
      'failure-threshold': threshold = Infinity,
    } = options;
    const [input, second] = source;
    if (second) throw stepError('XC0032', `a program takes one document as its input, not ${source.length}`);
    if (separator !== undefined && !/^.$/su.test(separator))
      throw stepError('XC0063', `the path separator "${separator}" is not a single character`);
    const native = (text: string): string =>
      separator === undefined ? text : text.replaceAll(separator, sep);
    const folder = await workingFolder(context, native(cwd ?? '.'));
    parseMediaType(options['result-content-type']);
    parseMediaType(options['error-content-type']);

    const { status, stdout, stderr } = await failingAs(
      'XC0033',
      `the program "${command}" cannot be run`,
      () =>
        execute(native(command), {
          args: args.map(native),
          cwd: folder,
          input: input && serializeDocument(input, options.serialization),
        }),
    );
    if (status > threshold) {
      const said = stderr.toString().trim().split('\n').at(-1);
      throw stepError(
        'XC0064',
        `the program "${command}" ended with status ${status}${said ? `: ${said}` : ''}`,
      );
    }
    const read = (bytes: Uint8Array, contentType: string): Document[] =>
      bytes.length === 0
        ? []
        : [parseDocument(bytes, { contentType, warn: (problem) => context.warn(problem) })];
    return {
      result: read(stdout, options['result-content-type']),
      error: read(stderr, options['error-content-type']),
      'exit-status': resultDocument(status),
    };
  },
});

/** Asks to write there, since a program may: such a step is never cached, and does not run under `--check`. */
async function workingFolder(context: StepContext, cwd: string): Promise<string> {
  const uri = /^file:/i.test(cwd) ? cwd : pathToFileURL(cwd).href;
  const path = await failingAs('XC0034', `the program cannot run in "${cwd}"`, () =>
    context.localPath(uri, 'write'),
  );
  if (statsOf(path)?.isDirectory()) return path;
  throw stepError('XC0034', `the program cannot run in "${cwd}", which is not a folder`);
}
