import { createHash } from 'node:crypto';
import {
  attributeOf,
  baseUriWithin,
  PeciaError,
  resolveUri,
  rewrite,
  serializeXml,
  withAttribute,
  type Document,
  type Rule,
  type StepContext,
  type XmlDocument,
  type XmlElement,
} from '../../../../engine/index.js';

export interface SchemaLanguage {
  readonly namespace: string;
  /** The error code for a schema that is itself at fault. */
  readonly invalidSchema: string;
  /** The attribute that names another schema document, by the local name of its element. */
  readonly links: Readonly<Record<string, string>>;
  /** The XML form of a schema document. */
  readonly treeOf: (document: Document) => XmlDocument;
  readonly contentTypeOf: (uri: string) => string;
}

/** A schema document as libxml2 gets it: links name modules by `moduleName`. */
interface SchemaModule {
  readonly tree: XmlDocument;
  readonly text: Buffer;
  readonly digest: string;
  readonly links: readonly { readonly uri: string; readonly element: XmlElement }[];
}

/** A schema with all that it includes, by module name. The first is the principal one. */
export type SchemaSet = ReadonlyMap<string, SchemaModule>;

const prepared = new WeakMap<object, SchemaModule>();

export function keyOf(schemas: SchemaSet): string {
  return [...schemas.values()].map(({ digest }) => digest).join();
}

/** A name that libxml2 will neither escape nor try to fetch. */
function moduleName(uri: string): string {
  return `schema:/${Buffer.from(uri).toString('hex')}`;
}

/** Reads every module through the context, for each document anew: that records what a result depends on. */
export async function readSchemaSet(
  principal: Document,
  language: SchemaLanguage,
  context: Pick<StepContext, 'load'>,
  supplied: ReadonlyMap<string, Document> = new Map(),
): Promise<SchemaSet> {
  const modules = new Map([[moduleName(principal.baseUri ?? ''), prepare(principal, language)]]);
  for (const { links } of modules.values()) {
    for (const { uri, element } of links) {
      if (modules.has(moduleName(uri))) continue;
      try {
        const document =
          supplied.get(uri) ?? (await context.load(uri, { contentType: language.contentTypeOf(uri) }));
        modules.set(moduleName(uri), prepare(document, language));
      } catch (error) {
        if (!(error instanceof PeciaError)) throw error;
        const { location } = error.problem;
        throw new PeciaError({
          ...error.problem,
          code: language.invalidSchema,
          location: location?.line ? location : element.location,
        });
      }
    }
  }
  return modules;
}

function prepare(document: Document, language: SchemaLanguage): SchemaModule {
  const known = prepared.get(document.body);
  if (known && known.tree.baseUri === document.baseUri) return known;

  const links: SchemaModule['links'][number][] = [];
  const rules = Object.entries(language.links).map(
    ([local, attribute]) =>
      [
        local,
        (element, { ancestors, copy }) => {
          const reference = attributeOf(element, attribute);
          if (reference === undefined) return copy(element);
          const base = [...ancestors, element].reduce(
            (outer, each) => baseUriWithin(each, outer),
            document.baseUri,
          );
          const uri = resolveUri(reference, base);
          links.push({ uri, element });
          return withAttribute(copy(element), attribute, moduleName(uri));
        },
      ] satisfies [string, Rule],
  );
  const tree = rewrite(language.treeOf(document), Object.fromEntries(rules), {
    namespace: language.namespace,
  });
  const text = Buffer.from(serializeXml(tree));
  const module = { tree, text, links, digest: createHash('sha256').update(text).digest('hex') };
  prepared.set(document.body, module);
  return module;
}
