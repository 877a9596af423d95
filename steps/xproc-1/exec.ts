import {
  defineStep,
  Document,
  LEGACY_NS,
  option,
  parseXml,
  serializeToString,
  z,
} from '../../engine/index.js';
import { stepError } from '../xproc/errors.js';
import { ANY_SEQUENCE, XML } from '../xproc/ports.js';
import { linesOf } from '../xproc/text/lines.js';
import { stepElement } from '../xproc/vocabulary.js';
import { stringItems } from '../xproc/xpath.js';
import { delegate, only } from './delegate.js';
import { serializationFrom, serializationOptions } from './serialization.js';

export const exec = defineStep({
  name: 'exec',
  namespace: LEGACY_NS.p1,
  description: 'Runs a program, and wraps what it prints in a c:result',
  inputs: { source: ANY_SEQUENCE },
  outputs: { result: XML, errors: XML, 'exit-status': XML },
  options: serializationOptions.extend({
    command: z.string().describe('The program'),
    args: z.string().default('').describe('Its arguments'),
    'arg-separator': z.string().length(1).default(' ').describe('The character between arguments'),
    cwd: option.path().optional().describe('Its working folder'),
    'path-separator': z.string().optional().describe('The character that stands for the separator of paths'),
    'failure-threshold': z.int().optional().describe('The highest exit status that is no error'),
    'source-is-xml': z.boolean().default(true).describe('Whether it reads markup, or only the text'),
    'result-is-xml': z.boolean().default(true).describe('Whether it prints XML'),
    'wrap-result-lines': z.boolean().default(false).describe('Whether each line goes into a c:line'),
    'errors-is-xml': z.boolean().default(false).describe('Whether its errors are XML'),
    'wrap-error-lines': z.boolean().default(false).describe('Whether each line of errors goes into a c:line'),
  }),
  async run({ source }, options, context) {
    if (
      (options['result-is-xml'] && options['wrap-result-lines']) ||
      (options['errors-is-xml'] && options['wrap-error-lines'])
    ) {
      throw stepError('XC0035', 'output cannot be both XML and wrapped in lines', {
        help: 'set result-is-xml="false"',
      });
    }
    const input = source.map((document) =>
      Document.text(
        options['source-is-xml'] ? serializeToString(document, serializationFrom(options)) : document.text,
      ),
    );
    const { command, cwd, 'path-separator': separator, 'failure-threshold': threshold } = options;
    const args = { value: stringItems(options.args.split(options['arg-separator']).filter(Boolean)) };
    const given = { command, args, cwd, 'path-separator': separator, 'failure-threshold': threshold };
    const read = await delegate('os-exec', { source: input }, given, context);
    return {
      result: wrap(read('result'), options['result-is-xml'], options['wrap-result-lines']),
      errors: wrap(read('error'), options['errors-is-xml'], options['wrap-error-lines']),
      'exit-status': only(read('exit-status')),
    };
  },
});

function wrap([printed]: readonly Document[], isXml: boolean, inLines: boolean): Document {
  const text = printed?.text ?? '';
  const content =
    text &&
    (isXml
      ? parseXml(text).children
      : inLines
        ? linesOf(text).map((line) => stepElement('line', [], line))
        : text);
  return Document.xml(stepElement('result', [], content));
}
