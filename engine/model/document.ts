import { PeciaError } from '../diagnostics/problem.js';
import { createDocument } from '../xml/build.js';
import { textOf } from '../xml/query.js';
import type { XmlDocument, XmlElement } from '../xml/tree.js';
import { DEFAULT_CONTENT_TYPES, kindOfContentType, type DocumentKind } from './content-type.js';
import { fromJsonLazily, jsonTextOf } from './json-map.js';
import { fromJson, toJson, type JsonValue, type NodeItem, type Sequence } from './values.js';

/** A document's content. A JSON document holds `json`, or `value` where XPath types matter. */
export type Content =
  | { readonly tree: XmlDocument }
  | { readonly text: string }
  | { readonly json: JsonValue }
  | { readonly value: Sequence }
  | { readonly bytes: Uint8Array };

/** Gives content on demand, so that a document can be passed on, hashed and skipped without being read. */
export interface Body {
  /** The URI of the file whose unchanged content this is. */
  readonly file?: string;
  read(): Content;
}

export interface DocumentProperties {
  readonly contentType?: string;
  readonly baseUri?: string;
  /** All other properties, `serialization` among them, by expanded name. */
  readonly properties?: ReadonlyMap<string, Sequence>;
}

/** The property that `implied-type.ts` explains. */
export const IMPLIED_TYPE = 'Q{urn:pecia}implied-content-type';

const NO_PROPERTIES: ReadonlyMap<string, Sequence> = new Map();

/** What flows through ports: content and its properties (XProc 3.1, "Documents"). It never changes. */
export class Document {
  readonly kind: DocumentKind;
  readonly contentType: string;
  readonly baseUri: string | undefined;
  readonly properties: ReadonlyMap<string, Sequence>;
  /** @internal */
  readonly body: Body;

  /** @internal */
  constructor(body: Body, { contentType, baseUri, properties }: DocumentProperties) {
    this.contentType = contentType ?? DEFAULT_CONTENT_TYPES.binary;
    this.kind = kindOfContentType(this.contentType);
    this.baseUri = baseUri;
    this.properties = properties ?? NO_PROPERTIES;
    this.body = body;
  }

  /** An XML document; or an HTML one, given such a content type. */
  static xml(root: XmlDocument | XmlElement, properties: DocumentProperties = {}): Document {
    const tree = root.kind === 'document' ? root : createDocument(root);
    return Document.#of({ tree }, 'xml', { ...properties, baseUri: properties.baseUri ?? tree.baseUri });
  }

  static text(text: string, properties: DocumentProperties = {}): Document {
    return Document.#of({ text }, 'text', properties);
  }

  static json(json: JsonValue, properties: DocumentProperties = {}): Document {
    return Document.#of({ json }, 'json', properties);
  }

  /** A JSON document that holds an XPath map, array or atomic value as it is. */
  static value(value: Sequence, properties: DocumentProperties = {}): Document {
    return Document.#of({ value }, 'json', properties);
  }

  static binary(bytes: Uint8Array, properties: DocumentProperties = {}): Document {
    return Document.#of({ bytes }, 'binary', properties);
  }

  static #of(content: Content, kind: DocumentKind, properties: DocumentProperties): Document {
    const contentType = properties.contentType ?? DEFAULT_CONTENT_TYPES[kind];
    const { baseUri, properties: others } = properties;
    return new Document({ read: () => content }, { contentType, baseUri, properties: others });
  }

  /** The tree of an XML or HTML document. That of a text document holds one text node; any other is empty. */
  get tree(): XmlDocument {
    const content = this.kind === 'binary' ? undefined : this.body.read();
    if (content && 'tree' in content) {
      return content.tree.baseUri === this.baseUri
        ? content.tree
        : { ...content.tree, baseUri: this.baseUri };
    }
    return createDocument(content && 'text' in content && content.text, this.baseUri);
  }

  /** The text of a text document, or the string value of a tree. */
  get text(): string {
    const content = this.body.read();
    if ('text' in content) return content.text;
    return 'tree' in content ? textOf(content.tree) : this.#refuse('text');
  }

  get json(): JsonValue {
    const content = this.body.read();
    if ('json' in content) return content.json;
    return 'value' in content ? toJson(content.value) : this.#refuse('JSON');
  }

  /** The bytes of a binary document. For those of any other, use `serializeDocument`. */
  get bytes(): Uint8Array {
    const content = this.body.read();
    return 'bytes' in content ? content.bytes : this.#refuse('binary data');
  }

  /** The document as XPath sees it: a document node, or the value of a JSON document. */
  get value(): Sequence {
    if (this.kind !== 'json') return [{ kind: 'node', document: this, path: [] }];
    const content = this.body.read();
    return 'value' in content ? content.value : fromJson(this.json, 'double');
  }

  /** One of the other properties, as JSON. */
  property(name: string): JsonValue | undefined {
    const value = this.properties.get(name);
    const text = value?.length === 1 ? jsonTextOf(value[0]) : undefined;
    return text === undefined ? value && toJson(value) : (JSON.parse(text) as JsonValue);
  }

  /** The same content with more properties, given as JSON. */
  withProperties(added: Readonly<Record<string, JsonValue>>): Document {
    const entries = Object.entries(added).map(([name, json]) => [name, fromJsonLazily(json)] as const);
    return this.with({ properties: new Map([...this.properties, ...entries]) });
  }

  /** The same content with the given fields replaced. A new content type must be of a kind with the same content. */
  with(changes: DocumentProperties): Document {
    const { contentType, baseUri } = this;
    const endsImplication = changes.contentType !== undefined && this.properties.has(IMPLIED_TYPE);
    const properties = endsImplication
      ? new Map([...this.properties].filter(([name]) => name !== IMPLIED_TYPE))
      : this.properties;
    return new Document(this.body, { contentType, baseUri, properties, ...changes });
  }

  #refuse(wanted: string): never {
    throw new PeciaError({
      code: 'err:XD0038',
      message: `${wanted} is needed, but this document is ${this.contentType}`,
      location: { uri: this.baseUri },
    });
  }
}

export function documentOf({ document }: NodeItem): Document {
  return document instanceof Document ? document : Document.xml(document.tree);
}

/** A body that is made on first use and then kept. */
export function lazyBody(make: () => Content): Body {
  // Once it has run, `make` is let go, with all that it holds.
  let state: Content | (() => Content) = make;
  return { read: () => (typeof state === 'function' ? (state = state()) : state) };
}
