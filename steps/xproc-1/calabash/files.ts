import {
  defineStep,
  Document,
  LEGACY_NS,
  option,
  PeciaError,
  rootElement,
  withAttribute,
  z,
  type DefinedStep,
} from '../../../engine/index.js';
import { ANY_SEQUENCE, XML } from '../../xproc/ports.js';
import { headOf, linesOf, tailOf } from '../../xproc/text/lines.js';
import { stepElement } from '../../xproc/vocabulary.js';
import { delegate, only } from '../delegate.js';
import { RECEIPT } from '../ports.js';

const common = z.object({
  href: option.path().describe('The file or folder'),
  'fail-on-error': z.boolean().default(true).describe('If false, a failure gives a c:error'),
});

type Options = z.ZodObject<Record<string, z.ZodType<string | boolean | undefined>>>;

/** A file step of 3.1 under its old name, whose `c:result` was not primary. */
function fileStep(name: string, current: string, description: string, options: Options): DefinedStep {
  return defineStep({
    name,
    namespace: LEGACY_NS.pxf,
    description,
    outputs: { result: RECEIPT },
    options,
    run: async (_, given, context) => ({
      result: only((await delegate(current, {}, given, context))('result')),
    }),
  });
}

const withTarget = common.extend({ target: option.path().describe('Where it goes') });

export const copy = fileStep('copy', 'file-copy', 'Copies a file', withTarget);
export const move = fileStep('move', 'file-move', 'Moves a file', withTarget);
export const mkdir = fileStep('mkdir', 'file-mkdir', 'Makes a folder', common);

export const touch = fileStep('touch', 'file-touch', 'Makes a file, or sets its time to now', common);

export const remove = fileStep(
  'delete',
  'file-delete',
  'Deletes a file or folder',
  common.extend({ recursive: z.boolean().default(false).describe('Whether a folder goes with its content') }),
);

export const tempfile = fileStep(
  'tempfile',
  'file-create-tempfile',
  'Makes a file of a new name in a folder',
  common.extend({
    prefix: z.string().optional().describe('The start of its name'),
    suffix: z.string().optional().describe('The end of its name'),
    'delete-on-exit': z.boolean().default(false).describe('Whether it is removed after the run'),
  }),
);

export const info = defineStep({
  name: 'info',
  namespace: LEGACY_NS.pxf,
  description: 'Describes a file or folder; gives nothing if there is none',
  outputs: { result: ANY_SEQUENCE },
  options: common,
  async run(_, options, context) {
    if (!context.kindOf(options.href)) return { result: [] };
    const root = rootElement(only((await delegate('file-info', {}, options, context))('result')).tree);
    return { result: root ? [Document.xml(withAttribute(root, 'href', options.href))] : [] };
  },
});

/** A negative count asks for all lines but those that the positive one would give. */
function linesStep(
  name: string,
  description: string,
  pick: (lines: string[], count: number) => string[],
): DefinedStep {
  return defineStep({
    name,
    namespace: LEGACY_NS.pxf,
    description,
    outputs: { result: XML },
    options: common.extend({ count: z.int().describe('How many lines') }),
    run(_, { href, count, 'fail-on-error': strict }, context) {
      try {
        const lines = linesOf(context.readText(href));
        const picked = count === 0 ? [] : pick(lines, count);
        return {
          result: Document.xml(
            stepElement(
              'result',
              [],
              picked.map((line) => stepElement('line', [], line)),
            ),
          ),
        };
      } catch (error) {
        if (strict || !(error instanceof PeciaError)) throw error;
        return { result: Document.xml(stepElement('error', [], error.message)) };
      }
    },
  });
}

export const head = linesStep('head', 'Gives the first lines of a file', headOf);
export const tail = linesStep('tail', 'Gives the last lines of a file', tailOf);
