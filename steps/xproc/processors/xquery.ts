import {
  createDocument,
  defineStep,
  Document,
  lexicalName,
  nodeOf,
  NS,
  option,
  PeciaError,
  rootElement,
  serializeXml,
  xqueryEngine,
  z,
  type Item,
  type Sequence,
} from '../../../engine/index.js';
import { stepError } from '../errors.js';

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
  async run({ source, query }, { parameters, version = '3.1' }, context) {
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
    const { evaluateQuery } = await xqueryEngine();
    const items = evaluateQuery({ text: textOf(query), uri: query.baseUri }, source, parameters, context);
    return { result: items.map((item) => documentFor(item, source[0]?.baseUri ?? query.baseUri)) };
  },
});

function textOf(query: Document): string {
  const root = rootElement(query.tree);
  const isWrapped = root?.name.namespace === NS.c && root.name.local === 'query';
  return root && !isWrapped ? serializeXml(root) : query.text;
}

function documentFor(item: Item, baseUri: string | undefined): Document {
  if (item.kind !== 'node') return Document.value([item]);
  const node = nodeOf(item);
  if (node.kind === 'attribute') {
    const help = 'return its string(), or an element that holds it';
    throw stepError('XC0104', `the attribute ${lexicalName(node.name)} cannot be a document`, { help });
  }
  const nodes = node.kind === 'document' ? node.children : [node];
  const [only, second] = nodes;
  return only?.kind === 'text' && !second
    ? Document.text(only.value, { baseUri })
    : Document.xml(createDocument(nodes), { baseUri });
}
