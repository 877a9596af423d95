import {
  attributeOf,
  descendants,
  hasScheme,
  PeciaError,
  rootElement,
  tryResolveUri,
  walk,
  type Reader,
  type XmlDocument,
  type XmlElement,
} from '../../engine/index.js';
import { inTeiNamespace, isTei } from '../tei.js';

export type FileReader = Pick<Reader, 'kindOf' | 'readXml'>;

/**
 * What the pointers of one document lead to (TEI Guidelines, "Pointing Mechanisms"). Another file is read only
 * when a pointer names it, so the document depends on no more than that.
 */
export class Edition {
  readonly document: XmlDocument;
  readonly #reader: FileReader | undefined;
  readonly #others = new Map<string, Edition | undefined>();
  readonly #declarations = new Map<string, XmlElement[]>();
  #ids: Map<string, XmlElement> | undefined;

  /** Without a `reader`, pointers lead only into the document. */
  constructor(document: XmlDocument, reader?: FileReader) {
    this.document = inTeiNamespace(document);
    this.#reader = reader;
  }

  /** The elements of a name in the document's header. */
  declarations(name: string): readonly XmlElement[] {
    const known = this.#declarations.get(name);
    if (known) return known;
    const headers = rootElement(this.document)?.children.filter((child) => isTei(child, 'teiHeader')) ?? [];
    const found = headers.flatMap((header) => descendants(header, name));
    this.#declarations.set(name, found);
    return found;
  }

  /** The element that `#id`, `file#id`, a prefixed pointer or a bare `@key` names. */
  find(pointer: string, from?: XmlElement): XmlElement | undefined {
    const [file = '', id] = this.expand(pointer).split('#');
    if (id === undefined) return this.#byId(file);
    const edition = file === '' ? this : this.#open(file, from);
    return edition && edition.#byId(id);
  }

  /** A pointer as a URI: with its `prefixDef` applied, and absolute if an `xml:base` leads to the web. */
  expand(pointer: string): string {
    const [, prefix, rest = ''] = /^([a-z][a-z\d+.-]*):(.*)$/is.exec(pointer) ?? [];
    if (prefix !== undefined) {
      const definitions = this.declarations('prefixDef').filter(
        (each) => attributeOf(each, 'ident') === prefix,
      );
      return substitute(rest, definitions) ?? pointer;
    }
    const base = pointer.startsWith('#') ? undefined : this.#base;
    return (base !== undefined && /^https?:/i.test(base) && tryResolveUri(pointer, base)) || pointer;
  }

  /** The URI for a canonical reference, by the header's `cRefPattern`. */
  expandCanonical(reference: string): string | undefined {
    return substitute(reference, this.declarations('cRefPattern'));
  }

  get #base(): string | undefined {
    const root = rootElement(this.document);
    return root && attributeOf(root, 'xml:base');
  }

  #byId(id: string): XmlElement | undefined {
    if (!this.#ids) {
      const ids = (this.#ids = new Map<string, XmlElement>());
      walk(this.document, (node) => {
        if (node.kind !== 'element') return;
        const own = attributeOf(node, 'xml:id');
        if (own !== undefined && !ids.has(own)) ids.set(own, node);
      });
    }
    return this.#ids.get(id);
  }

  #open(file: string, from: XmlElement | undefined): Edition | undefined {
    const own = from?.location?.uri ?? this.document.baseUri;
    const uri = hasScheme(file) ? undefined : tryResolveUri(file, tryResolveUri(this.#base ?? '', own));
    if (!uri?.startsWith('file:')) return undefined;
    if (uri === this.document.baseUri) return this;
    if (!this.#others.has(uri)) this.#others.set(uri, this.#read(uri));
    return this.#others.get(uri);
  }

  #read(uri: string): Edition | undefined {
    try {
      return this.#reader?.kindOf(uri) === 'file' ? new Edition(this.#reader.readXml(uri)) : undefined;
    } catch (error) {
      // A pointer into a broken or forbidden file leads nowhere, and the caller reports that.
      if (error instanceof PeciaError) return undefined;
      throw error;
    }
  }
}

/** Applies the first definition whose `matchPattern` fits the whole of a reference. */
function substitute(reference: string, definitions: readonly XmlElement[]): string | undefined {
  for (const definition of definitions) {
    const groups = matchWhole(reference, attributeOf(definition, 'matchPattern') ?? '');
    const replacement = attributeOf(definition, 'replacementPattern') ?? '';
    if (groups) return replacement.replace(/\$(\d)/g, (_, number: string) => groups[Number(number)] ?? '');
  }
  return undefined;
}

function matchWhole(text: string, pattern: string): RegExpExecArray | null {
  // Unicode mode knows \p{L}, but refuses needless escapes such as \-, which XPath allows.
  for (const flags of ['u', '']) {
    try {
      return new RegExp(`^(?:${pattern})$`, flags).exec(text);
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
    }
  }
  return null;
}

/** The id at the end of a pointer, which editors write with or without its `#`. */
export function idIn(pointer: string): string {
  return pointer.replace(/^.*#/, '');
}
