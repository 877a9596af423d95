import {
  defineStep,
  NS,
  option,
  PeciaError,
  rootElement,
  serializeXml,
  z,
  type Document,
  type Sequence,
} from '../../../engine/index.js';
import { runQuery } from './xquery/run-query.js';

const VERSIONS = ['1.0', '3.0', '3.1'];

export const xquery = defineStep({
  name: 'xquery',
  namespace: NS.p,
  description: 'Applies an XQuery query',
  costly: true,
  inputs: { source: { contentTypes: 'any', sequence: true }, query: { contentTypes: 'text xml' } },
  outputs: { result: { contentTypes: 'any', sequence: true } },
  options: z.object({
    parameters: option.parameters().describe('Values for the external variables'),
    version: z.string().optional().describe('The XQuery version'),
  }),
  run({ source, query }, { parameters, version = '3.1' }, context) {
    if (!VERSIONS.includes(version)) {
      const help = `choose from: ${VERSIONS.join(', ')}`;
      throw new PeciaError({ code: 'err:XC0009', message: `there is no XQuery ${version}`, help });
    }
    const refuse = (code: string, what: string, values: Sequence[]): void => {
      if (version === '3.1' || !values.flat().some(({ kind }) => kind === 'map' || kind === 'array')) return;
      throw new PeciaError({ code, message: `${what} is a map or an array, which XQuery ${version} lacks` });
    };
    refuse(
      'err:XC0101',
      'a source',
      source.map(({ value }) => value),
    );
    refuse('err:XC0102', 'a parameter', [...parameters.values()]);
    return { result: runQuery({ text: textOf(query), uri: query.baseUri }, source, parameters, context) };
  },
});

function textOf(query: Document): string {
  const root = rootElement(query.tree);
  const isWrapped = root?.name.namespace === NS.c && root.name.local === 'query';
  return root && !isWrapped ? serializeXml(root) : query.text;
}
