import {
  attributeOf,
  childElements,
  defineStep,
  descendants,
  fileIn,
  option,
  PeciaError,
  rootElement,
  z,
  type XmlDocument,
  type XmlElement,
} from '../../engine/public.js';
import { asFolder, fileName, NS, resolveUri, type Reader } from '../toolkit.js';

const OWN_PACKAGE = 'pecia:stylesheets/latex/';
const FALLBACK = 'default';

/** A stylesheet that binds this namespace builds on pecia's modules, and so needs a prepared document. */
const LATEX_NAMESPACE = 'urn:pecia:latex';

export const selectStylesheet = defineStep({
  name: 'select-stylesheet',
  description: 'Chooses the stylesheet of a package that fits the kind and schema version of a text',
  inputs: { source: { contentTypes: 'xml' } },
  outputs: {
    result: {
      contentTypes: 'xml',
      description: 'The source, with the properties "kind", "prepare" and "schema"',
    },
    stylesheet: { contentTypes: 'xml' },
  },
  options: z.object({
    package: option
      .path()
      .optional()
      .describe("A folder with one folder for each version; by default pecia's"),
    kind: z.string().optional().describe('critical or diplomatic; by default what the text declares'),
    version: z.string().optional().describe('The schema version; by default what the text declares'),
    stylesheet: option.path().optional().describe('A stylesheet to use whatever the text declares'),
  }),
  run({ source }, options, context) {
    const declared = declarationOf(source.tree);
    const kind = options.kind ?? declared.kind ?? 'critical';
    const folder = asFolder(options.package ?? resolveUri(OWN_PACKAGE));
    const uri =
      options.stylesheet ?? findStylesheet(context, folder, options.version ?? declared.version, kind);
    const modules = modulesOf(context, uri);
    const prepare = [...modules.values()].some((root) =>
      [...root.namespaces.values()].includes(LATEX_NAMESPACE),
    );
    const schema = [...modules.keys()].map(schemaOf).findLast(Boolean) ?? null;
    return {
      result: source.withProperties({ kind, prepare, schema }),
      stylesheet: context.readDocument(uri, { contentType: 'application/xslt+xml' }),
    };
  },
});

/** Reads a `schemaRef` such as `lbp-critical-1.0.0`; failing that, the kind may be the type of the text. */
function declarationOf(document: XmlDocument): { kind?: string; version?: string } {
  const root = rootElement(document);
  const names = descendants(document, 'schemaRef').map((schema) => attributeOf(schema, 'n')?.trim() ?? '');
  const [, named, version] =
    names.map((name) => /^[^-]+-([^-]+)-(\d[\w.-]*)$/.exec(name)).find(Boolean) ?? [];
  const types = root ? childElements(root, 'text').map((text) => attributeOf(text, 'type')) : [];
  return { kind: [named, ...types].find((kind) => kind === 'critical' || kind === 'diplomatic'), version };
}

/** Looks in the folder of the version, then in `default`. A text without a version may also take the newest. */
function findStylesheet(reader: Reader, folder: string, version: string | undefined, kind: string): string {
  const isFolder = reader.kindOf(folder) === 'folder';
  const versions = (isFolder ? reader.list(folder) : [])
    .filter((entry) => entry.kind === 'folder' && /^\d/.test(entry.name))
    .map(({ name }) => name)
    .sort(new Intl.Collator('en', { numeric: true }).compare);
  const candidates = version === undefined ? [FALLBACK, ...versions.toReversed()] : [version, FALLBACK];
  const found = candidates
    .flatMap((name) => [fileIn(folder, `${name}/${kind}.xslt`), fileIn(folder, `${name}/${kind}.xsl`)])
    .find((uri) => reader.kindOf(uri) === 'file');
  if (found !== undefined) return found;
  throw new PeciaError({
    code: 'missing-stylesheet',
    message: isFolder
      ? `the package "${fileName(folder)}" has no ${kind}.xslt in ${candidates.join(' or ')}`
      : 'this package does not exist',
    location: { uri: folder },
    help: `a package is a folder that holds ${FALLBACK}/critical.xslt, ${FALLBACK}/diplomatic.xslt or the same for a version; choose with "kind" and "version"`,
  });
}

/** A stylesheet and those that it imports or includes, down to the first of pecia's own that has a version. */
function modulesOf(
  reader: Reader,
  uri: string,
  found = new Map<string, XmlElement>(),
): Map<string, XmlElement> {
  if (found.has(uri) || !uri.startsWith('file:') || reader.kindOf(uri) !== 'file') return found;
  const root = rootElement(reader.readXml(uri));
  if (!root) return found;
  found.set(uri, root);
  if (schemaOf(uri) !== undefined) return found;
  for (const child of childElements(root)) {
    const isModule = child.name.namespace === NS.xsl && ['import', 'include'].includes(child.name.local);
    if (isModule) modulesOf(reader, resolveUri(attributeOf(child, 'href') ?? '', uri), found);
  }
  return found;
}

/** The schema for which one of pecia's own stylesheets is made. */
function schemaOf(uri: string): string | undefined {
  const folder = resolveUri(OWN_PACKAGE);
  const path = uri.startsWith(folder) ? uri.slice(folder.length) : '';
  const [, version, kind] = /^([\d.]+)\/(\w+)\.xslt$/.exec(path) ?? [];
  return version && kind && `lbp-${kind}-${version}`;
}
