import { Document, documentOf, lazyBody, type Body, type Content } from '../model/document.js';
import { jsonTextOf, mapOfJsonText } from '../model/json-map.js';
import type { Ports } from '../model/pipeline.js';
import type { AtomicItem, Item, JsonValue, NodeItem, QNameItem, Sequence } from '../model/values.js';
import { digestOf } from './digest.js';
import type { Relocation } from './relocation.js';
import { StaleError, type Store } from './store.js';
import { packTree, unpackTree, type PackedTree } from './tree-codec.js';

/** Identifies a document's content and says where to get it: from a file, from `data`, or else from a blob. */
export interface ContentRef {
  readonly digest: string;
  readonly size: number;
  readonly file?: { readonly uri: string; readonly contentType: string };
  readonly data?: string;
  /** The content spells out the project's place. */
  readonly pinned?: boolean;
}

export interface PackedDocument {
  readonly contentType: string;
  readonly baseUri?: string;
  readonly properties: readonly (readonly [string, PackedSequence])[];
  readonly content: ContentRef;
}

export type PackedSequence = readonly PackedItem[];

export type PackedPorts = readonly (readonly [port: string, documents: readonly PackedDocument[]])[];

type PackedItem =
  | AtomicItem
  | QNameItem
  | (Omit<NodeItem, 'document'> & { readonly document: PackedDocument })
  | { readonly kind: 'map'; readonly entries: readonly (readonly [AtomicItem | QNameItem, PackedSequence])[] }
  | { readonly kind: 'json'; readonly text: string }
  | { readonly kind: 'array'; readonly members: readonly PackedSequence[] };

/** A `fingerprint` only identifies content. A `transport` form can also be turned back into it. */
export type Purpose = 'fingerprint' | 'transport';

/** A function item cannot leave its thread. */
export class UnportableError extends Error {}

/** Content shorter than this travels in its reference, which spares a file. */
const INLINE_LIMIT = 1500;

interface Description {
  readonly ref: ContentRef;
  /** The reference only identifies the content; or it can also give it; or the body was made from it. */
  readonly state: 'identified' | 'kept' | 'unpacked';
}

const known = new WeakMap<Body, Description>();

/** A body that reads a file on demand. */
export interface FileBody extends Body {
  readonly ref: ContentRef;
  /** The digests of the entities that parsing has read. They are part of the content's identity. */
  readonly entities: readonly string[];
  /** A body for the same file that has not been parsed. */
  unread(): FileBody;
}

/** Turns documents and values into small JSON, for keys, for the cache and for other threads; and back. */
export class Packer {
  constructor(
    private readonly relocation: Relocation,
    private readonly store: Store | undefined,
    private readonly fileBody: (ref: ContentRef) => FileBody,
    private readonly onStale: () => void,
  ) {}

  packPorts(ports: Ports, purpose: Purpose): PackedPorts {
    return [...ports].map(([port, documents]) => [
      port,
      documents.map((each) => this.packDocument(each, purpose)),
    ]);
  }

  unpackPorts(packed: PackedPorts): Ports {
    return new Map(
      packed.map(([port, documents]) => [port, documents.map((each) => this.unpackDocument(each))]),
    );
  }

  packDocument({ contentType, baseUri, properties, body }: Document, purpose: Purpose): PackedDocument {
    return {
      contentType,
      baseUri,
      properties: [...properties].map(([name, value]) => [name, this.packValue(value, purpose)]),
      content: purpose === 'transport' ? this.#keep(body) : this.#identify(body),
    };
  }

  sizeOf({ body }: Document): number {
    return this.#identify(body).size;
  }

  /** The content is not read until it is used. */
  unpackDocument({ contentType, baseUri, properties, content }: PackedDocument): Document {
    const values = new Map(properties.map(([name, value]) => [name, this.unpackValue(value)]));
    return new Document(this.#bodyOf(content), { contentType, baseUri, properties: values });
  }

  packValue(value: Sequence, purpose: Purpose): PackedSequence {
    return value.map((item): PackedItem => {
      switch (item.kind) {
        case 'function':
          throw new UnportableError();
        case 'node':
          return {
            kind: 'node',
            path: item.path,
            attribute: item.attribute,
            document: this.packDocument(documentOf(item), purpose),
          };
        case 'map': {
          const text = jsonTextOf(item);
          if (text !== undefined) return { kind: 'json', text };
          return {
            kind: 'map',
            entries: item.entries.map(([key, entry]) => [key, this.packValue(entry, purpose)]),
          };
        }
        case 'array':
          return { kind: 'array', members: item.members.map((member) => this.packValue(member, purpose)) };
        default:
          return item;
      }
    });
  }

  /** Nodes that were in one document are in one again, as long as they share `documents`. */
  unpackValue(packed: PackedSequence, documents = new Map<string, Document>()): Sequence {
    const unpack = (inner: PackedSequence): Sequence => this.unpackValue(inner, documents);
    return packed.map((item): Item => {
      if (item.kind === 'json') return mapOfJsonText(item.text);
      if (item.kind === 'map')
        return { kind: 'map', entries: item.entries.map(([key, entry]) => [key, unpack(entry)]) };
      if (item.kind === 'array') return { kind: 'array', members: item.members.map(unpack) };
      if (item.kind !== 'node') return item;
      const key = JSON.stringify(item.document);
      const document = documents.get(key) ?? this.unpackDocument(item.document);
      documents.set(key, document);
      return { ...item, document };
    });
  }

  /** A copy that reads its content anew if it can, so that the original need not keep what the copy reads. */
  unread(document: Document): Document {
    const { body } = document;
    if (isFileBody(body)) return new Document(body.unread(), document);
    const description = known.get(body);
    return description?.state === 'unpacked'
      ? new Document(this.#bodyOf(description.ref), document)
      : document;
  }

  #bodyOf(ref: ContentRef): Body {
    if (ref.file) return this.fileBody(ref);
    const body = lazyBody(() => this.#decode(this.#fetch(ref)));
    known.set(body, { ref, state: 'unpacked' });
    return body;
  }

  #identify(body: Body): ContentRef {
    if (isFileBody(body)) return { ...body.ref, digest: [body.ref.digest, ...body.entities].join() };
    // The encoded content is let go: it is as large as the document, and seldom needed again.
    const description = known.get(body) ?? {
      ref: this.#describe(this.#encode(body.read())),
      state: 'identified',
    };
    known.set(body, description);
    return { digest: description.ref.digest, size: description.ref.size };
  }

  #keep(body: Body): ContentRef {
    if (isFileBody(body)) return body.ref;
    const description = known.get(body);
    if (description && description.state !== 'identified') return description.ref;
    const encoded = this.#encode(body.read());
    const ref = description?.ref ?? this.#describe(encoded);
    const inline = encoded.length < INLINE_LIMIT || !this.store?.putBlob(ref.digest, encoded);
    const kept = inline
      ? { ...ref, data: typeof encoded === 'string' ? encoded : `6${encoded.toString('base64')}` }
      : ref;
    known.set(body, { ref: kept, state: 'kept' });
    return kept;
  }

  #describe(encoded: string | Buffer): ContentRef {
    const pinned = this.relocation.isMentionedIn(encoded) || undefined;
    return { digest: digestOf(encoded), size: encoded.length, pinned };
  }

  #fetch({ data, digest }: ContentRef): string | Buffer {
    if (data !== undefined) return data.startsWith('6') ? Buffer.from(data.slice(1), 'base64') : data;
    const blob = this.store?.getBlob(digest);
    if (blob) return blob.toString('latin1', 0, 1) === 'b' ? blob : blob.toString();
    this.onStale();
    throw new StaleError('a cache entry is missing or damaged');
  }

  /** The first character tells the kinds of content apart; `6` marks bytes in base64. */
  #encode(content: Content): string | Buffer {
    if ('bytes' in content) return Buffer.concat([Buffer.from('b'), content.bytes]);
    if ('text' in content) return `t${content.text}`;
    if ('json' in content) return `j${JSON.stringify(content.json)}`;
    if ('value' in content) return `v${JSON.stringify(this.packValue(content.value, 'transport'))}`;
    return `x${JSON.stringify(packTree(content.tree, (uri) => this.relocation.pack(uri)))}`;
  }

  #decode(encoded: string | Buffer): Content {
    if (typeof encoded !== 'string') return { bytes: encoded.subarray(1) };
    if (encoded.startsWith('t')) return { text: encoded.slice(1) };
    const json: unknown = JSON.parse(encoded.slice(1));
    if (encoded.startsWith('j')) return { json: json as JsonValue };
    if (encoded.startsWith('v')) return { value: this.unpackValue(json as PackedSequence) };
    return { tree: unpackTree(json as PackedTree, (uri) => this.relocation.unpack(uri)) };
  }
}

function isFileBody(body: Body): body is FileBody {
  return 'entities' in body;
}
