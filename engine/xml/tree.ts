import type { Location } from '../diagnostics/problem.js';
import type { Namespaces, QName } from './names.js';

// Nodes are immutable and have no parent pointer, so a rewritten tree shares all that did not change.
// Among the children of a node there is never an empty text node, nor two text nodes in a row.

export interface XmlDocument {
  readonly kind: 'document';
  readonly children: readonly XmlNode[];
  readonly baseUri?: string;
  /** Absent unless the DTD of a parsed document declares some. */
  readonly unparsedEntities?: readonly UnparsedEntity[];
}

/** A file that a DTD declares with `NDATA`, as older TEI does for images (XML 1.0, section 4.2.2). */
export interface UnparsedEntity {
  readonly name: string;
  /** The system identifier, resolved against the file that declares it. */
  readonly uri: string;
  readonly publicId?: string;
}

export interface XmlElement {
  readonly kind: 'element';
  readonly name: QName;
  readonly attributes: readonly XmlAttribute[];
  /** The bindings in scope where the element was written. The serializer adds any that its names lack. */
  readonly namespaces: Namespaces;
  readonly children: readonly XmlNode[];
  /** Where the start tag stands in its source; absent on an element that a step made. */
  readonly location?: Origin;
}

export interface Origin extends Location {
  /** The base URI that an element keeps after its `xml:base` was removed. */
  readonly keptBaseUri?: string;
}

export interface XmlAttribute {
  readonly kind: 'attribute';
  readonly name: QName;
  readonly value: string;
}

export interface XmlText {
  readonly kind: 'text';
  readonly value: string;
}

export interface XmlComment {
  readonly kind: 'comment';
  readonly value: string;
}

export interface XmlInstruction {
  readonly kind: 'instruction';
  readonly target: string;
  readonly value: string;
}

export type XmlNode = XmlElement | XmlText | XmlComment | XmlInstruction;

export type XmlParent = XmlDocument | XmlElement;

/** Anything that can become children: strings turn into text, lists are flattened, the rest is skipped. */
export type XmlContent = XmlNode | string | undefined | false | readonly XmlContent[];
