import {
  createAttribute,
  createElement,
  decode,
  defineStep,
  Document,
  NS,
  option,
  PeciaError,
  rootElement,
  serializeToString,
  z,
  type XmlElement,
} from '../../../engine/index.js';
import { stepError } from '../errors.js';
import { ANY_SEQUENCE } from '../ports.js';
import { parse } from './earley.js';
import { readNotation } from './notation.js';
import { compileGrammar } from './rules.js';
import { STATE, treeOf } from './tree.js';

export const invisibleXml = defineStep({
  name: 'invisible-xml',
  namespace: NS.p,
  description: 'Turns text into XML by a grammar in Invisible XML 1.0',
  costly: true,
  inputs: {
    source: { contentTypes: 'any -xml -html' },
    grammar: {
      contentTypes: 'text xml',
      sequence: true,
      optional: true,
      description: 'Without one, the source is a grammar, and its XML form is the result',
    },
  },
  outputs: { result: ANY_SEQUENCE },
  options: z.object({
    parameters: option.parameters().describe('Not used'),
    'fail-on-error': z
      .boolean()
      .default(true)
      .describe('Whether a text that the grammar does not fit is an error'),
  }),
  run({ source, grammar: [grammar, second] }, options) {
    if (second) throw stepError('XC0211', 'a text is parsed by one grammar, not by several');
    const { baseUri: uri } = source;
    const text = source.kind === 'binary' ? decode(source.bytes, { uri }) : serializeToString(source);
    const start = grammar && compileGrammar(xmlFormOf(grammar));
    try {
      return {
        result: [Document.xml(start ? treeOf(parse(start, text, uri)) : readNotation(text, uri, 'XC0205'))],
      };
    } catch (error) {
      if (options['fail-on-error'] || !(error instanceof PeciaError)) throw error;
      return { result: [Document.xml(failureOf(error))] };
    }
  },
});

function xmlFormOf(grammar: Document): XmlElement {
  return rootElement(grammar.tree) ?? readNotation(grammar.text, grammar.baseUri, 'XC0212');
}

function failureOf({ problem: { message, location } }: PeciaError): XmlElement {
  const place = createElement('place', { line: location?.line, column: location?.column });
  return createElement(
    'fail',
    [createAttribute(STATE, 'failed')],
    place,
    createElement('message', {}, message),
  );
}
