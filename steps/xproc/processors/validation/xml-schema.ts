import {
  attributeOf,
  childElements,
  createElement,
  descendants,
  Document,
  NS,
  PeciaError,
  qname,
  resolveUri,
  rewrite,
  rootElement,
  tokensOf,
  withAttribute,
  type Attributes,
  type StepContext,
  type XmlContent,
  type XmlDocument,
  type XmlElement,
} from '../../../../engine/index.js';
import type { Finding } from './finding.js';
import { validate } from './libxml.js';
import { readSchemaSet, type SchemaLanguage, type SchemaSet } from './schema-set.js';

export const XSI = 'http://www.w3.org/2001/XMLSchema-instance';

const XML_SCHEMA: SchemaLanguage = {
  namespace: NS.xs,
  invalidSchema: 'err:XC0152',
  links: { include: 'schemaLocation', import: 'schemaLocation', redefine: 'schemaLocation' },
  treeOf: (schema) => schema.tree,
  contentTypeOf: () => 'application/xml',
};

interface XmlSchemaOptions {
  readonly useLocationHints?: boolean;
  readonly tryNamespaces?: boolean;
  readonly lax?: boolean;
}

type Context = Pick<StepContext, 'load'>;

export async function validateXmlSchema(
  source: XmlDocument,
  given: readonly Document[],
  options: XmlSchemaOptions,
  context: Context,
): Promise<{ findings: Finding[]; schemas: SchemaSet }> {
  const documents = [...given];
  for (const [namespace, uri] of candidates(source, options)) {
    if (documents.some((schema) => targetOf(schema) === namespace)) continue;
    // These are only hints: if one leads nowhere, the validation says what is undeclared.
    const found = await context.load(uri, { contentType: 'application/xml' }).catch((error: unknown) => {
      if (!(error instanceof PeciaError)) throw error;
    });
    if (found && isSchema(found)) documents.push(found);
  }
  const assess = async (laxRoot?: XmlElement): Promise<{ findings: Finding[]; schemas: SchemaSet }> => {
    const { principal, supplied } = combine(documents, laxRoot);
    const schemas = await readSchemaSet(principal, XML_SCHEMA, context, supplied);
    return { findings: validate(source, schemas, XML_SCHEMA), schemas };
  };
  const strict = await assess();
  const isUndeclared = strict.findings[0]?.message.includes('for the validation root');
  return options.lax && isUndeclared ? assess(rootElement(source)) : strict;
}

/** Where a schema for each namespace may be, by the document's own word. */
function candidates(
  source: XmlDocument,
  { useLocationHints, tryNamespaces }: XmlSchemaOptions,
): Map<string, string> {
  const places = new Map<string, string>();
  for (const element of useLocationHints || tryNamespaces ? descendants(source) : []) {
    const { namespace } = element.name;
    if (tryNamespaces && URL.canParse(namespace) && !places.has(namespace)) places.set(namespace, namespace);
    if (!useLocationHints) continue;
    const hints = tokensOf(attributeOf(element, qname('schemaLocation', XSI)));
    const unqualified = attributeOf(element, qname('noNamespaceSchemaLocation', XSI));
    if (unqualified) hints.unshift('', unqualified);
    for (let index = 1; index < hints.length; index += 2) {
      places.set(hints[index - 1] ?? '', resolveUri(hints[index] ?? '', source.baseUri));
    }
  }
  return places;
}

/**
 * libxml2 starts from one schema, and imports one document for each namespace. So a schema of ours imports,
 * for each namespace, another of ours that includes the given documents.
 */
function combine(
  documents: readonly Document[],
  laxRoot: XmlElement | undefined,
): { principal: Document; supplied: Map<string, Document> } {
  const supplied = new Map<string, Document>();
  const supply = (schema: Document): string => {
    // Inline schemas share the base URI of their pipeline.
    const base = schema.baseUri ?? 'urn:pecia:schema';
    const uri = supplied.has(base) ? `${base}#${supplied.size}` : base;
    supplied.set(uri, schema);
    return uri;
  };
  const byNamespace = new Map<string, XmlElement[]>();
  const add = (namespace: string, content: XmlElement): void => {
    if (!byNamespace.get(namespace)?.push(content)) byNamespace.set(namespace, [content]);
  };
  const covered = new Set(documents.map(targetOf));
  for (const schema of documents)
    add(targetOf(schema), xs('include', { schemaLocation: supply(withoutHintsFor(covered, schema)) }));
  // An element declared without a type may hold anything, and what it holds is validated if it is declared.
  if (laxRoot) {
    add(laxRoot.name.namespace, xs('element', { name: laxRoot.name.local }));
  }
  const imports = [...byNamespace].map(([namespace, content]) => {
    const schema = Document.xml(xs('schema', { targetNamespace: namespace || undefined }, content));
    return xs('import', { namespace: namespace || undefined, schemaLocation: supply(schema) });
  });
  return { principal: Document.xml(xs('schema', { targetNamespace: NS.pecia }, imports)), supplied };
}

/** The given schemas come before those that an `xs:import` points to (XProc 3.1, "p:validate-with-xml-schema"). */
function withoutHintsFor(covered: ReadonlySet<string>, schema: Document): Document {
  const isCovered = (link: XmlElement): boolean => covered.has(attributeOf(link, 'namespace') ?? '');
  const root = rootElement(schema.tree);
  if (!root || !childElements(root, 'import').some(isCovered)) return schema;
  const bare = (link: XmlElement): XmlElement =>
    isCovered(link) ? withAttribute(link, 'schemaLocation', undefined) : link;
  return Document.xml(rewrite(schema.tree, { import: bare }, { namespace: NS.xs }), schema);
}

function isSchema(document: Document): boolean {
  const name = rootElement(document.tree)?.name;
  return name?.namespace === NS.xs && name.local === 'schema';
}

function targetOf(schema: Document): string {
  const root = rootElement(schema.tree);
  if (root && isSchema(schema)) return attributeOf(root, 'targetNamespace') ?? '';
  const location = root?.location ?? { uri: schema.baseUri };
  throw new PeciaError({
    code: 'err:XC0152',
    message: 'this is not an XML Schema: its root is not xs:schema',
    location,
  });
}

function xs(local: string, attributes: Attributes, ...content: XmlContent[]): XmlElement {
  return createElement(qname(`xs:${local}`, NS.xs), attributes, ...content);
}
