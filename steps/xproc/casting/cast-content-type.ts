import {
  defineStep,
  Document,
  fromJson,
  kindOfContentType,
  lexicalName,
  NS,
  option,
  parseDocument,
  recastProperties,
  rootElement,
  serializeDocument,
  serializeToString,
  z,
  type Sequence,
  type StepContext,
  type XmlElement,
} from '../../../engine/index.js';
import { failingAs, stepError } from '../errors.js';
import { ANY } from '../ports.js';
import { isStepElement } from '../vocabulary.js';
import { callXPath } from '../xpath.js';
import { decodeData, encodeData } from './c-data.js';
import { jsonToXml } from './json-to-xml.js';
import { readParamSet } from './param-set.js';

type Parameters = ReadonlyMap<string, Sequence>;

/** The default of `fn:serialize`. */
const NO_DECLARATION: Parameters = new Map([['omit-xml-declaration', fromJson(true)]]);

export const castContentType = defineStep({
  name: 'cast-content-type',
  namespace: NS.p,
  description:
    'Converts a document to another content type: parses text, serializes markup, turns JSON into XML and back',
  inputs: { source: ANY },
  outputs: { result: ANY },
  options: z.object({
    'content-type': z.string().describe('The content type of the result'),
    parameters: option.parameters().describe('Options for parsing JSON, or serialization parameters'),
  }),
  run: async ({ source }, { 'content-type': contentType, parameters }, context) => ({
    result: await cast(context, source, contentType, parameters),
  }),
});

async function cast(
  context: StepContext,
  source: Document,
  contentType: string,
  parameters: Parameters,
): Promise<Document> {
  const kind = kindOfContentType(contentType);
  const properties = recastProperties(source, contentType);
  const root = source.kind === 'xml' ? rootElement(source.tree) : undefined;
  if (isStepElement(root, 'data')) return decodeData(root, properties);
  if (kind === source.kind) return source.with({ contentType });
  if (kind === 'binary') return Document.binary(serializeDocument(source, parameters), properties);

  if (source.kind === 'text') return parseDocument(source.text, { ...properties, parameters });
  if (source.kind === 'binary') {
    return kind === 'xml'
      ? Document.xml(encodeData(source), properties)
      : parseDocument(source.bytes, { ...properties, parameters });
  }
  if (kind === 'text')
    return Document.text(serializeToString(source, new Map([...NO_DECLARATION, ...parameters])), properties);
  if (kind === 'json' && root) return Document.value(await xmlToJson(context, source, root), properties);
  if (kind !== 'json' && source.kind !== 'json') return source.with(properties);
  if (kind === 'xml') return Document.xml(jsonToXml(source.value), properties);
  throw stepError('XC0071', `${source.contentType} cannot be cast to ${contentType}`);
}

async function xmlToJson(context: StepContext, source: Document, root: XmlElement): Promise<Sequence> {
  const { name, location } = root;
  if (isStepElement(root, 'param-set')) return [await readParamSet(context, root)];
  if (name.namespace !== NS.fn) {
    throw stepError('XC0071', `<${lexicalName(name)}> cannot be cast to JSON`, {
      location,
      help: 'transform it into a c:param-set or into the XML that json-to-xml() gives',
    });
  }
  return failingAs('XC0071', 'this XML does not stand for JSON', () =>
    callXPath(context, 'parse-json(xml-to-json($xml))', { xml: source.value }),
  );
}
