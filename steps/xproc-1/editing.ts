import {
  defineStep,
  foldParameters,
  LEGACY_NS,
  option,
  rootElement,
  stringOf,
  fromExpandedName,
  z,
} from '../../engine/index.js';
import { replaceMatches, setOnMatches } from '../xproc/editing/edit.js';
import { MARKUP, MARKUP_OR_TEXT } from '../xproc/ports.js';
import { delegate, only } from './delegate.js';
import { PARAMETERS } from './ports.js';

const match = option.expression().describe('The pattern of the nodes');

export const setAttributes = defineStep({
  name: 'set-attributes',
  namespace: LEGACY_NS.p1,
  description: 'Copies the attributes of one element to the matching elements',
  inputs: { source: MARKUP, attributes: 'xml' },
  outputs: { result: MARKUP },
  options: z.object({ match }),
  async run({ source, attributes }, options, context) {
    const added = rootElement(attributes)?.attributes ?? [];
    return { result: await setOnMatches(context, options.match, source, added) };
  },
});

export const hash = defineStep({
  name: 'hash',
  namespace: LEGACY_NS.p1,
  description: 'Puts the hash of a string in the place of the matching nodes',
  inputs: { source: MARKUP, parameters: PARAMETERS },
  outputs: { result: MARKUP_OR_TEXT },
  options: z.object({
    value: z.string().describe('The string to hash'),
    algorithm: option.value('xs:QName').describe('crc, md or sha'),
    version: z.string().optional().describe('The version of the algorithm'),
    match,
  }),
  async run({ source }, { value, algorithm, version, match: expression }, context) {
    const options = { value, version, algorithm: { value: algorithm }, match: { expression } };
    return { result: only((await delegate('hash', { source }, options, context))('result')) };
  },
});

export const wwwFormUrlencode = defineStep({
  name: 'www-form-urlencode',
  namespace: LEGACY_NS.p1,
  description: 'Puts the parameters, as the query string of a web form, in the place of the matching nodes',
  inputs: { source: MARKUP, parameters: PARAMETERS },
  outputs: { result: MARKUP_OR_TEXT },
  options: z.object({ match }),
  async run({ source, parameters }, options, context) {
    const fields = [...foldParameters(parameters)].map(([key, value]): [string, string] => [
      fromExpandedName(key).local,
      value.map(stringOf).join(''),
    ]);
    const text = new URLSearchParams(fields).toString();
    return { result: await replaceMatches(context, options.match, source, text) };
  },
});
