// XML Inclusions 1.0, section 4, "Processing Model".
import { limits } from '../diagnostics/limits.js';
import { PeciaError, type Problem } from '../diagnostics/problem.js';
import { baseUriWithin } from '../model/base-uri.js';
import type { StepContext } from '../model/context.js';
import { fileName, resolveUri } from '../model/uri.js';
import { toNodes, withAttribute } from '../xml/build.js';
import { attributeOf, childElements, walk } from '../xml/query.js';
import { rewrite } from '../xml/rewrite.js';
import type { XmlContent, XmlDocument, XmlElement, XmlNode, XmlParent } from '../xml/tree.js';
import { select, type Selected } from './xpointer.js';

export const XINCLUDE = 'http://www.w3.org/2001/XInclude';

export interface IncludeOptions {
  readonly fixupBase?: boolean;
  readonly fixupLang?: boolean;
  /** Told when the fallback of `include` stands in for `uri`. */
  readonly onFallback?: (include: XmlElement, uri: string, parent: XmlElement | undefined) => void;
  /** If given, an include from the web that cannot be had and has no fallback is told here and left out. */
  readonly onUnreachable?: (problem: Problem) => void;
}

type IncludeContext = Pick<StepContext, 'load' | 'evaluate'>;

/** Replaces each `xi:include` by what it names. Included elements keep their source locations. */
export function expandIncludes(
  document: XmlDocument,
  context: IncludeContext,
  options: IncludeOptions = {},
): Promise<XmlDocument> {
  return new Includer(context, options).expand(document, {
    document,
    ancestors: [],
    chain: [document.baseUri ?? ''],
  });
}

/** Where an include stands, and the files and pointers that were followed to get there. */
interface Place {
  readonly document: XmlDocument;
  readonly ancestors: readonly XmlElement[];
  readonly chain: readonly string[];
}

/** A resource that cannot be had. It is the only kind of failure that a fallback answers. */
class ResourceError extends PeciaError {}

/** A file with these faults exists, so falling back would hide its text. */
const FATAL = new Set(['err:XD0049', 'mixed-encoding', 'limit-exceeded']);

class Includer {
  readonly #expanded = new Map<string, XmlDocument>();
  readonly #sizes = new Map<XmlNode, number>();

  constructor(
    private readonly context: IncludeContext,
    private readonly options: IncludeOptions,
  ) {}

  async expand<Parent extends XmlParent>(parent: Parent, place: Place): Promise<Parent> {
    const found: [XmlElement, XmlElement[]][] = [];
    walk(parent, (node, ancestors) => {
      if (node.kind !== 'element' || node.name.namespace !== XINCLUDE) return true;
      if (node.name.local !== 'include')
        throw includeError(node, `xi:${node.name.local} stands outside an xi:include`);
      found.push([node, [...place.ancestors, ...ancestors]]);
      return false;
    });
    if (found.length === 0) return parent;
    const contents = new Map<XmlElement, XmlContent>();
    let size = 0;
    for (const [include, ancestors] of found) {
      const nodes = await this.#include(include, { ...place, ancestors });
      contents.set(include, nodes);
      for (const node of nodes) size += this.#sizeOf(node);
      if (size > limits.fileSize) {
        throw includeError(include, `the includes add up to more than ${limits.fileSize} characters`, {
          code: 'limit-exceeded',
        });
      }
    }
    return rewrite(parent, { include: (include) => contents.get(include) }, { namespace: XINCLUDE });
  }

  async #include(include: XmlElement, place: Place): Promise<readonly XmlNode[]> {
    const [fallback, ...others] = childElements(include).filter(({ name }) => name.namespace === XINCLUDE);
    if (others.length > 0 || (fallback && fallback.name.local !== 'fallback')) {
      throw includeError(include, 'an xi:include can hold one xi:fallback, and no other XInclude element');
    }
    const href = attributeOf(include, 'href') ?? '';
    if (href.includes('#')) {
      throw includeError(include, `"${href}" has a fragment identifier`, {
        help: 'put it into the xpointer attribute',
      });
    }
    const inside = [...place.ancestors, include];
    const uri = href ? resolveUri(href, baseWithin(inside, place.document.baseUri)) : undefined;
    try {
      return await this.#acquire(include, uri, place);
    } catch (error) {
      if (!(error instanceof ResourceError)) throw error;
      if (!fallback) {
        if (!this.options.onUnreachable || !/^https?:/.test(uri ?? '')) throw new PeciaError(error.problem);
        this.options.onUnreachable(error.problem);
        return [];
      }
      this.options.onFallback?.(include, uri ?? place.document.baseUri ?? '', place.ancestors.at(-1));
      return (await this.expand(fallback, { ...place, ancestors: inside })).children;
    }
  }

  async #acquire(include: XmlElement, uri: string | undefined, place: Place): Promise<XmlNode[]> {
    const parse = attributeOf(include, 'parse') ?? 'xml';
    const pointer = attributeOf(include, 'xpointer') ?? attributeOf(include, 'fragid');
    if (/^text(\/plain)?$/.test(parse)) {
      if (pointer !== undefined) throw includeError(include, 'a pointer cannot select from text');
      const charset = attributeOf(include, 'encoding');
      const contentType = charset ? `text/plain; charset=${charset}` : 'text/plain';
      return toNodes(await this.#load(include, uri ?? place.document.baseUri ?? '', contentType, 'text'));
    }
    if (!/(^|[/+])xml$/.test(parse))
      throw includeError(include, `parse="${parse}" is neither "xml" nor "text"`);

    const isLocal = uri === undefined || uri === place.document.baseUri;
    const link = isLocal
      ? `${place.document.baseUri ?? ''}${pointer === undefined ? '' : `#${pointer}`}`
      : uri;
    if (place.chain.includes(link)) {
      throw includeError(
        include,
        `the includes form a loop: ${[...place.chain, link].map(fileName).join(' → ')}`,
      );
    }
    if (place.chain.length > limits.includeDepth) {
      throw includeError(include, `includes are nested more than ${limits.includeDepth} deep`, {
        code: 'limit-exceeded',
      });
    }
    const chain = [...place.chain, link];
    const document = isLocal ? place.document : await this.#expandedFile(include, uri, chain);
    const nodes: XmlContent[] = [];
    for (const selected of await this.#select(include, pointer, document)) {
      // A pointer into the including document sees it as it was written.
      const { node, ancestors } = selected;
      const holder = { ...document, children: [node] };
      const { children } = isLocal ? await this.expand(holder, { document, ancestors, chain }) : holder;
      nodes.push(children.map((child) => this.#fixUp({ node: child, ancestors }, document, place)));
    }
    return toNodes(nodes);
  }

  async #expandedFile(include: XmlElement, uri: string, chain: readonly string[]): Promise<XmlDocument> {
    let expanded = this.#expanded.get(uri);
    if (!expanded) {
      const document = await this.#load(include, uri, 'application/xml', 'tree');
      expanded = await this.expand(document, { document, ancestors: [], chain });
      this.#expanded.set(uri, expanded);
    }
    return expanded;
  }

  async #load<Part extends 'text' | 'tree'>(
    include: XmlElement,
    uri: string,
    contentType: string,
    part: Part,
  ): Promise<{ text: string; tree: XmlDocument }[Part]> {
    try {
      const document: { text: string; tree: XmlDocument } = await this.context.load(uri, { contentType });
      return document[part];
    } catch (error) {
      if (!(error instanceof PeciaError)) throw error;
      const { code, message, help, location } = error.problem;
      if (FATAL.has(code)) {
        const related = [{ message: 'includes the file', location: include.location }];
        throw new PeciaError({
          code: code.startsWith('err:') ? 'err:XC0029' : code,
          message,
          help,
          location,
          related,
        });
      }
      const href = attributeOf(include, 'href') ?? '';
      throw new ResourceError(
        includeError(include, `"${href}" cannot be included: ${message}`, { help }).problem,
      );
    }
  }

  async #select(
    include: XmlElement,
    pointer: string | undefined,
    document: XmlDocument,
  ): Promise<Selected[]> {
    if (pointer === undefined) return document.children.map((node) => ({ node, ancestors: [] }));
    const selected = await select(pointer, document, this.context).catch((error: unknown) => {
      throw error instanceof PeciaError
        ? includeError(include, `the pointer "${pointer}" fails: ${error.message}`)
        : error;
    });
    if (!selected) throw includeError(include, `"${pointer}" is not an XPointer`);
    if (selected.length > 0) return selected;
    const message = `the pointer "${pointer}" selects nothing in ${fileName(document.baseUri ?? 'this document')}`;
    throw new ResourceError(includeError(include, message).problem);
  }

  /** Sections 4.5.5 and 4.5.6: an included element keeps its base URI and its language. */
  #fixUp({ node, ancestors }: Selected, origin: XmlDocument, place: Place): XmlNode {
    if (node.kind !== 'element') return node;
    let element = node;
    if (this.options.fixupBase) {
      const base = baseWithin([...ancestors, node], origin.baseUri);
      const isInherited = base === baseWithin(place.ancestors, place.document.baseUri);
      element = withAttribute(element, 'xml:base', isInherited ? undefined : base);
    }
    const language = languageWithin([...ancestors, node]);
    const differs = this.options.fixupLang && language !== languageWithin(place.ancestors);
    return differs ? withAttribute(element, 'xml:lang', language) : element;
  }

  /** Files that include one another many times over share their trees, so the size is known before it is paid for. */
  #sizeOf(node: XmlNode): number {
    if (node.kind !== 'element') return node.value.length;
    const size =
      this.#sizes.get(node) ??
      node.children.reduce((sum, child) => sum + this.#sizeOf(child), node.name.local.length + 3);
    this.#sizes.set(node, size);
    return size;
  }
}

function baseWithin(elements: readonly XmlElement[], base: string | undefined): string | undefined {
  return elements.reduce((outer, element) => baseUriWithin(element, outer), base);
}

function languageWithin(elements: readonly XmlElement[]): string {
  return (
    elements
      .map((element) => attributeOf(element, 'xml:lang'))
      .findLast((language) => language !== undefined) ?? ''
  );
}

function includeError({ location }: XmlElement, message: string, more: Partial<Problem> = {}): PeciaError {
  return new PeciaError({ code: 'err:XC0029', message, location, ...more });
}
