import {
  decode,
  defineStep,
  Document,
  LEGACY_NS,
  parseDocument,
  parseMediaType,
  parseXml,
  createDocument,
  rootElement,
  serializeToString,
  textOf,
  withChildren,
  z,
  type XmlContent,
  type XmlDocument,
} from '../../engine/index.js';
import { stepError } from '../xproc/errors.js';
import { isXmlType } from './body.js';
import { serializationFrom, serializationOptions } from './serialization.js';

export const escapeMarkup = defineStep({
  name: 'escape-markup',
  namespace: LEGACY_NS.p1,
  description: 'Replaces the content of the root element with its serialization',
  inputs: { source: 'xml' },
  outputs: { result: 'xml' },
  options: serializationOptions,
  run({ source }, options) {
    const content = Document.xml(createDocument(rootElement(source)?.children));
    return { result: withRootContent(source, serializeToString(content, serializationFrom(options))) };
  },
});

export const unescapeMarkup = defineStep({
  name: 'unescape-markup',
  namespace: LEGACY_NS.p1,
  description: 'Parses the text of the root element and makes the result its content',
  inputs: { source: 'xml' },
  outputs: { result: 'xml' },
  options: z.object({
    namespace: z.string().optional().describe('The default namespace of the parsed elements'),
    'content-type': z.string().default('application/xml').describe('An XML type, or text/html'),
    encoding: z.enum(['base64']).optional().describe('How the text is encoded'),
    charset: z.string().optional().describe('The character encoding of base64 text'),
  }),
  run({ source }, { namespace, 'content-type': contentType, encoding, charset }) {
    const type = parseMediaType(contentType);
    if (type.essence !== 'text/html' && !isXmlType(contentType)) {
      throw stepError('XC0051', `${contentType} cannot be parsed`, {
        help: 'name an XML type, or text/html',
      });
    }
    let text = textOf(source);
    if (encoding) {
      if ((charset ?? type.charset) === undefined) throw stepError('XC0010', 'base64 text needs a charset');
      text = decode(Buffer.from(text, 'base64'), { charset: charset ?? type.charset });
    }
    const namespaces = new Map(namespace ? [['', namespace]] : []);
    const parsed =
      type.essence === 'text/html'
        ? parseDocument(text, { contentType }).tree
        : parseXml(text.replace(/^\s*<\?xml\s[^>]*>/, ''), { fragment: true, namespaces });
    return { result: withRootContent(source, parsed.children) };
  },
});

function withRootContent(document: XmlDocument, content: XmlContent): XmlDocument {
  return withChildren(
    document,
    document.children.map((node) => (node.kind === 'element' ? withChildren(node, content) : node)),
  );
}
