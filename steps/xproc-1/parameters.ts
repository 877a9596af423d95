import {
  defineStep,
  Document,
  foldParameters,
  isNcName,
  LEGACY_NS,
  option,
  parameterSet,
  stringOf,
  z,
} from '../../engine/index.js';
import { stepError } from '../xproc/errors.js';
import { XML } from '../xproc/ports.js';
import { stepElement } from '../xproc/vocabulary.js';
import { delegate, only } from './delegate.js';
import { PARAMETERS, RECEIPT } from './ports.js';

export const parameters = defineStep({
  name: 'parameters',
  namespace: LEGACY_NS.p1,
  description: 'Merges parameters into one c:param-set',
  inputs: { parameters: PARAMETERS },
  outputs: { result: RECEIPT },
  run: (inputs) => ({ result: parameterSet(foldParameters(inputs.parameters)) }),
});

export const inScopeNames = defineStep({
  name: 'in-scope-names',
  namespace: LEGACY_NS.p1,
  description: 'Gives the options and variables in scope as a c:param-set',
  outputs: { result: RECEIPT },
  options: z.object({ values: option.parameters().describe('Set when the pipeline is upgraded') }),
  run: (_, { values }) => ({ result: parameterSet(values) }),
});

export const wwwFormUrldecode = defineStep({
  name: 'www-form-urldecode',
  namespace: LEGACY_NS.p1,
  description: 'Turns the query string of a web form into a c:param-set',
  outputs: { result: XML },
  options: z.object({ value: z.string().describe('The string, such as q=faust&page=2') }),
  async run(_, options, context) {
    const fields = options.value.split('&').filter(Boolean);
    const bare = fields.find((field) => !field.includes('='));
    if (bare !== undefined) throw stepError('XC0037', `the field "${bare}" has no "="`);
    const odd = [...new URLSearchParams(options.value).keys()].find((name) => !isNcName(name));
    if (odd !== undefined) throw stepError('XC0061', `"${odd}" cannot be the name of a parameter`);
    const decoded = only((await delegate('www-form-urldecode', {}, options, context))('result'));
    const entries = decoded.value
      .flatMap((item) => (item.kind === 'map' ? item.entries : []))
      .flatMap(([name, values]) =>
        values.map((value) => stepElement('param', { name: stringOf(name), value: stringOf(value) })),
      );
    return { result: Document.xml(stepElement('param-set', [], entries)) };
  },
});
