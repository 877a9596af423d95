// A compiled stylesheet holds the base URI of each module. To keep it valid when the project moves, a module is
// compiled under an alias, which is turned back into its real URI whenever a reference is resolved.
import { digestOf } from '../../cache/digest.js';
import { limits } from '../../diagnostics/limits.js';
import { PeciaError } from '../../diagnostics/problem.js';
import type { Reader } from '../../model/context.js';
import type { Document } from '../../model/document.js';
import { encodePath, fileName, PACKAGE_URI, relativePath, resolveUri } from '../../model/uri.js';
import { functionKey, type Call } from '../../model/xpath-syntax/calls.js';
import { createDocument } from '../../xml/build.js';
import { decode } from '../../xml/decode.js';
import { expandedName, resolveName } from '../../xml/names.js';
import { parseXml } from '../../xml/parse.js';
import { attributeOf, childElements, descendants, rootElement } from '../../xml/query.js';
import { serializeXml } from '../../xml/serialize.js';
import type { XmlElement, XmlNode } from '../../xml/tree.js';
import { disablesEscaping } from '../corrections/unescaped-text.js';
import { xpathCode } from '../errors.js';
import { isVolatile } from '../volatile.js';
import { callsInModule } from './expressions.js';
import { inheritedAttribute, isLink, isStatic, isXsl } from './vocabulary.js';

export type ModuleReader = Pick<Reader, 'readBytes' | 'kindOf'>;

/** How to find a module or an entity again: by `href`, from the one at the index `parent`. */
export interface Reference {
  readonly parent: number;
  readonly href: string;
  /** The values of `xml:base` around the link, outermost first. */
  readonly bases?: readonly string[];
}

/** What a run must know of a stylesheet without parsing it. The first reference is the principal module. */
export interface Outline {
  readonly references: readonly Reference[];
  readonly staticParameters: readonly string[];
  /** It can see the base URIs of its modules, so they are compiled under their real ones. */
  readonly pinned: boolean;
  readonly volatile: boolean;
  readonly stripsSpace: boolean;
  readonly disablesEscaping: boolean;
  /** What the principal module declares, and on which line. */
  readonly version: { readonly number: string; readonly line: number | undefined };
}

/** A module's identity. A file that is missing has no digest: `use-when` may well exclude it. */
export interface ModuleState {
  readonly uri: string;
  readonly alias: string;
  readonly digest: string | undefined;
}

export interface Module extends ModuleState {
  /** Absent for an entity or a missing file. */
  readonly root: XmlElement | undefined;
  /** The index of the module that each `xsl:import` and `xsl:include` names. */
  readonly links: ReadonlyMap<XmlElement, number>;
}

type Identity = Pick<ModuleState, 'uri' | 'digest'>;

interface Parsed {
  readonly root: XmlElement | undefined;
  /** The external entities that were read, by their reference from the module. */
  readonly entities: readonly (readonly [string, Uint8Array])[];
}

const SHOW_BASE_URI = new Set([
  'base-uri',
  'document-uri',
  'static-base-uri',
  'function-lookup',
  'transform',
]);

const UNPARSED: Parsed = { root: undefined, entities: [] };

const digests = new WeakMap<object, string>();

/** A run hands out the same bytes and trees again and again, so each is hashed once. */
function digestOnce(content: Uint8Array | readonly XmlNode[]): string {
  const digest =
    digests.get(content) ?? digestOf(content instanceof Uint8Array ? content : withLines(content));
  digests.set(content, digest);
  return digest;
}

function withLines(children: readonly XmlNode[]): string {
  const tree = createDocument(children);
  return (
    serializeXml(tree) +
    descendants(tree)
      .map(({ location }) => location?.line)
      .join()
  );
}

/** The digests of the bundled modules' trees, by URI. */
const bundledTrees = new Map<string, string>();

/** Identifies the principal module, without parsing it if it comes straight from a file. */
export function principalDigest(stylesheet: Document, reader: ModuleReader): string {
  const { body, baseUri = '' } = stylesheet;
  if (body.file !== undefined) return digestOnce(reader.readBytes(body.file));
  const digest = digestOnce(stylesheet.tree.children);
  // A bundled module that has come through the cache or from another thread must still find its compiled form.
  const bytes = isBundled(baseUri) ? readIfPresent(baseUri, reader) : undefined;
  if (!bytes) return digest;
  if (!bundledTrees.has(baseUri)) bundledTrees.set(baseUri, digestOnce(parseXml(decode(bytes)).children));
  return bundledTrees.get(baseUri) === digest ? digestOnce(bytes) : digest;
}

export function isBundled(uri: string): boolean {
  return uri.startsWith(`${PACKAGE_URI}stylesheets/`);
}

/** The present state of the modules that an outline names. It reads every one, and parses none. */
export function moduleStates(
  { references, pinned }: Outline,
  principal: Identity,
  reader: ModuleReader,
): ModuleState[] {
  const states: ModuleState[] = [];
  for (const [index, reference] of references.entries()) {
    const uri = index === 0 ? principal.uri : targetOf(reference, states[reference.parent]?.uri);
    const bytes = index === 0 ? undefined : readIfPresent(uri, reader);
    const digest = index === 0 ? principal.digest : bytes && digestOnce(bytes);
    states.push({ uri, alias: aliasOf(uri, index, pinned), digest });
  }
  return states;
}

/** Reads a stylesheet with all that it imports and includes. */
export function readModules(
  stylesheet: Document,
  principal: Identity,
  reader: ModuleReader,
): { outline: Outline; modules: Module[] } {
  const references: Reference[] = [];
  const found: Omit<Module, 'alias'>[] = [];

  const visit = (identity: Identity, from: Reference, { root, entities }: Parsed, chain: string[]): void => {
    const parent = found.length;
    const links = new Map<XmlElement, number>();
    references.push(from);
    found.push({ ...identity, root, links });
    for (const [href, bytes] of entities) {
      visit(
        { uri: resolveUri(href, identity.uri), digest: digestOnce(bytes) },
        { parent, href },
        UNPARSED,
        chain,
      );
    }
    for (const link of root ? childElements(root).filter(isLink) : []) {
      const href = attributeOf(link, 'href');
      if (href === undefined) continue;
      const bases = [root, link].flatMap((element) => (element && attributeOf(element, 'xml:base')) ?? []);
      const reference = { parent, href, ...(bases.length > 0 && { bases }) };
      const uri = targetOf(reference, identity.uri);
      if (chain.includes(uri) || chain.length > limits.includeDepth) throw circular(link, uri);
      const known = found.findIndex((module) => module.uri === uri);
      links.set(link, known < 0 ? found.length : known);
      if (known >= 0) continue;
      const bytes = readIfPresent(uri, reader);
      const parsed = bytes ? parseModule(bytes, uri, reader) : UNPARSED;
      visit({ uri, digest: bytes && digestOnce(bytes) }, reference, parsed, [...chain, uri]);
    }
  };

  const { file } = stylesheet.body;
  const parsed =
    file === undefined
      ? { root: rootElement(stylesheet.tree), entities: [] }
      : parseModule(reader.readBytes(file), file, reader);
  if (!parsed.root)
    throw new PeciaError({ ...xpathCode('XTSE0150'), message: 'the stylesheet has no root element' });
  visit(principal, { parent: 0, href: '' }, parsed, [principal.uri]);
  const outline = { references, ...traitsOf(found) };
  const modules = found.map((module, index) => ({
    ...module,
    alias: aliasOf(module.uri, index, outline.pinned),
  }));
  return { outline, modules };
}

function traitsOf(modules: readonly Pick<Module, 'uri' | 'root'>[]): Omit<Outline, 'references'> {
  const roots = modules.flatMap(({ root }) => root ?? []);
  const declarations = roots.flatMap((root) => childElements(root));
  return {
    staticParameters: declarations.flatMap((declaration) => staticParameterName(declaration) ?? []),
    pinned: modules.some(({ uri, root }) => root && !isBundled(uri) && seesBaseUris(root)),
    volatile: roots.some((root) => evaluates(root) || callsInModule(root).some(isVolatile)),
    stripsSpace: declarations.some((declaration) => isXsl(declaration, 'strip-space')),
    disablesEscaping: roots.some((root) => descendants(root).some(disablesEscaping)),
    version: {
      number: inheritedAttribute(roots.slice(0, 1), 'version') ?? '',
      line: roots[0]?.location?.line,
    },
  };
}

/** A tree that one module builds has that module's base URI, and any other may ask for it. */
function seesBaseUris(root: XmlElement): boolean {
  const shows = (call: Call): boolean =>
    SHOW_BASE_URI.has(functionKey(call)) || (functionKey(call) === 'resolve-uri' && call.arity === 1);
  const hasOwnBase = (element: XmlElement): boolean => attributeOf(element, 'xml:base') !== undefined;
  return evaluates(root) || [root, ...descendants(root)].some(hasOwnBase) || callsInModule(root).some(shows);
}

/** What `xsl:evaluate` will call cannot be known. */
function evaluates(root: XmlElement): boolean {
  return descendants(root).some((element) => isXsl(element, 'evaluate'));
}

export function staticParameterName(element: XmlElement): string | undefined {
  if (!isXsl(element, 'param') || !isStatic(element)) return undefined;
  const name = resolveName(attributeOf(element, 'name') ?? '', element.namespaces);
  return name && expandedName(name);
}

function targetOf({ href, bases = [] }: Reference, parentUri: string | undefined): string {
  return resolveUri(
    href,
    bases.reduce((outer, base) => resolveUri(base, outer), parentUri),
  );
}

function aliasOf(uri: string, index: number, pinned: boolean): string {
  if (isBundled(uri)) return `pecia:${uri.slice(PACKAGE_URI.length)}`;
  return pinned ? uri.replace(/#.*/, '') : `pecia-module:/${index}`;
}

function readIfPresent(uri: string, reader: ModuleReader): Uint8Array | undefined {
  try {
    return reader.readBytes(uri);
  } catch (error) {
    if (!uri.startsWith('file:') || reader.kindOf(uri) === undefined) return undefined;
    throw error;
  }
}

function parseModule(bytes: Uint8Array, uri: string, reader: ModuleReader): Parsed {
  const entities: [string, Uint8Array][] = [];
  const readEntity = (systemId: string, base = uri): { text: string; uri: string } | undefined => {
    const entity = resolveUri(systemId, base);
    const content = readIfPresent(entity, reader);
    if (content) entities.push([encodePath(relativePath(resolveUri('.', uri), entity)), content]);
    return content && { text: decode(content, { uri: entity }), uri: entity };
  };
  return { root: rootElement(parseXml(decode(bytes, { uri }), { uri, readEntity })), entities };
}

function circular(link: XmlElement, uri: string): PeciaError {
  return new PeciaError({
    ...xpathCode(isXsl(link, 'import') ? 'XTSE0210' : 'XTSE0180'),
    message: `the stylesheet ${fileName(uri)} ${link.name.local}s itself`,
    location: link.location,
  });
}
