import {
  attributeOf,
  baseUriWithin,
  childElements,
  defineStep,
  Document,
  fileName,
  fromJson,
  LEGACY_NS,
  option,
  parseDocument,
  resolveUri,
  rootElement,
  serializeDocument,
  z,
  type StepContext,
  type XmlElement,
} from '../../../engine/index.js';
import { readZip, unpackEntry } from '../../xproc/archives/read-zip.js';
import { packEntry, writeZip } from '../../xproc/archives/write-zip.js';
import type { ZipEntry } from '../../xproc/archives/zip.js';
import { stepError } from '../../xproc/errors.js';
import { ANY, ANY_SEQUENCE, XML } from '../../xproc/ports.js';
import { stepElement } from '../../xproc/vocabulary.js';
import { isXmlType, wrapBytes } from '../body.js';

const href = option.path().describe('The ZIP file');

export const unzip = defineStep({
  name: 'unzip',
  namespace: LEGACY_NS.pxp,
  description: 'Lists a ZIP file, or gives one of its entries',
  outputs: { result: ANY },
  options: z.object({
    href,
    file: z.string().optional().describe('The entry to give'),
    'content-type': z.string().default('application/xml').describe('Anything but XML comes in a c:data'),
  }),
  run(_, { href: uri, file, 'content-type': contentType }, context) {
    const entries = entriesOf(uri, context);
    if (file === undefined) return { result: listing(uri, entries) };
    const entry = entries.find(({ name }) => name === file);
    if (!entry) throw stepError('XD0011', `"${fileName(uri)}" has no entry "${file}"`, { location: { uri } });
    const bytes = unpackEntry(entry, { uri });
    const baseUri = `${uri}!/${encodeURI(file)}`;
    return {
      result: isXmlType(contentType)
        ? parseDocument(bytes, { contentType: 'application/xml', baseUri })
        : Document.xml(wrapBytes('data', bytes, contentType), { baseUri }),
    };
  },
});

export const zip = defineStep({
  name: 'zip',
  namespace: LEGACY_NS.pxp,
  description: 'Makes or changes a ZIP file, as a c:zip-manifest says',
  inputs: { source: ANY_SEQUENCE, manifest: 'xml' },
  outputs: { result: XML },
  options: z.object({
    href,
    command: z.enum(['update', 'freshen', 'create', 'delete']).default('update').describe('What to do'),
    'compression-method': z
      .enum(['deflated', 'stored'])
      .default('deflated')
      .describe('Unless an entry names one'),
    'compression-level': z.string().optional().describe('Not used: there is one level'),
  }),
  run({ source, manifest }, { href: uri, command, 'compression-method': method }, context) {
    const old = command !== 'create' && context.kindOf(uri) ? entriesOf(uri, context) : [];
    const entries = new Map(old.map((entry) => [entry.name, entry]));
    const root = rootElement(manifest);
    for (const element of root ? childElements(root, 'entry') : []) {
      const name = required(element, 'name');
      if (command === 'delete') entries.delete(name);
      else if (command !== 'freshen' || entries.has(name)) {
        const base = baseUriWithin(element, root && baseUriWithin(root, manifest.baseUri));
        const content = contentOf(element, resolveUri(required(element, 'href'), base), source, context);
        const stored = (attributeOf(element, 'compression-method') ?? method) === 'stored';
        entries.set(
          name,
          packEntry(name, attributeOf(element, 'comment') ?? '', content, stored ? undefined : 'default'),
        );
      }
    }
    context.amend(uri, writeZip([...entries.values()]));
    return { result: listing(uri, [...entries.values()]) };
  },
});

function required(entry: XmlElement, name: string): string {
  const value = attributeOf(entry, name);
  if (value !== undefined) return value;
  throw stepError('XC0100', `a c:entry needs the attribute "${name}"`, { location: entry.location });
}

/** The source document of that base URI, serialized as the entry's attributes say; or else the file. */
function contentOf(
  entry: XmlElement,
  uri: string,
  sources: readonly Document[],
  context: StepContext,
): Uint8Array {
  const document = sources.find(({ baseUri }) => baseUri === uri);
  const parameters = new Map(entry.attributes.map(({ name, value }) => [name.local, fromJson(value)]));
  return document ? serializeDocument(document, parameters) : context.readBytes(uri);
}

function entriesOf(uri: string, context: StepContext): ZipEntry[] {
  return readZip(context.readDocument(uri, { contentType: 'application/zip' }));
}

function listing(uri: string, entries: readonly ZipEntry[]): Document {
  const children = entries.map(({ name, size, packed, comment }) =>
    name.endsWith('/')
      ? stepElement('directory', { name })
      : stepElement('file', { name, size, 'compressed-size': packed.length, comment: comment || undefined }),
  );
  return Document.xml(stepElement('zipfile', { href: uri }, children), { baseUri: uri });
}
