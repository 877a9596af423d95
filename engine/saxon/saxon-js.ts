// The part of SaxonJS 2.7 that pecia uses. It ships no types, and its objects are opaque beyond these members.
import { createRequire } from 'node:module';

export const NODE = {
  element: 1,
  attribute: 2,
  text: 3,
  instruction: 7,
  comment: 8,
  document: 9,
  fragment: 11,
  namespace: 13,
} as const;

export interface DomNode {
  readonly nodeType: number;
  readonly nodeName: string;
  readonly nodeValue: string | null;
  /** Of a processing instruction. */
  readonly target?: string;
  readonly parentNode?: DomNode | null;
  readonly firstChild: DomNode | null;
  readonly nextSibling: DomNode | null;
  readonly childNodes: ArrayLike<DomNode>;
  appendChild(child: DomNode): void;
  _saxonBaseUri?: string;
  _saxonDocUri?: string;
}

export interface DomName {
  readonly namespaceURI: string | null;
  readonly prefix: string | null;
  readonly localName: string;
}

export interface DomElement extends DomNode, DomName {
  readonly attributes: ArrayLike<DomAttribute>;
  setAttributeNode(attribute: DomAttribute): void;
}

interface DomAttribute extends DomName {
  readonly name: string;
  value: string;
  nodeValue: string;
}

export interface DomDocument extends DomNode {
  createDocumentFragment(): DomNode;
  createElementNS(namespace: string, name: string): DomElement;
  createAttributeNS(namespace: string, name: string): DomAttribute;
  createTextNode(text: string): DomNode;
  createComment(text: string): DomNode;
  createProcessingInstruction(target: string, text: string): DomNode;
}

/** An attribute as XPath gives it. */
interface XdmAttribute extends DomName {
  readonly value: string;
  readonly parent?: DomNode | null;
}

export interface XdmAtomic {
  readonly code: string;
  toString(): string;
}

export interface XdmQName extends XdmAtomic {
  readonly prefix: string;
  readonly local: string;
  getURI(): string;
}

export interface XdmMap {
  inSituPut(key: XdmAtomic, value: XdmItem[]): void;
  forAllPairs(visit: (pair: { k: XdmAtomic; v: XdmItem[] }) => void): void;
}

export interface XdmArray {
  readonly value: XdmItem[][];
}

export type XdmItem = object;

export interface XPathOptions {
  readonly params?: Readonly<Record<string, unknown>>;
  readonly namespaceContext?: Readonly<Record<string, string>>;
  readonly xpathDefaultNamespace?: string;
  readonly staticBaseURI?: string;
  readonly type?: 'pattern';
}

/** A node of a compiled stylesheet (a Stylesheet Export File, SEF): its kind, its children and its attributes. */
export interface Sef {
  readonly N: string;
  readonly C?: readonly Sef[];
  readonly name?: string;
  readonly value?: string;
  readonly as?: string;
  readonly vis?: string;
  readonly c?: string;
  readonly s?: string;
}

export type Destination = 'document' | 'raw';
export type Delivered = XdmItem | XdmItem[] | null | undefined;

export interface TransformOptions {
  readonly stylesheetInternal: Sef;
  readonly stylesheetParams: Readonly<Record<string, XdmItem[]>>;
  readonly initialSelection?: XdmItem[];
  readonly globalContextItem?: XdmItem;
  /** The context item of an initial template. */
  readonly sourceNode?: XdmItem;
  readonly initialMode?: string;
  readonly initialTemplate?: string;
  readonly initialFunction?: string;
  readonly functionParams?: XdmItem[][];
  readonly baseOutputURI?: string;
  readonly destination: Destination;
  readonly resultForm: 'xdm';
  readonly collectionFinder: (uri?: string) => XdmItem[];
  readonly deliverMessage: (message: DomNode, code: string) => void;
  readonly deliverResultDocument: () => {
    destination: Destination;
    save: (uri: URL | string, result: Delivered) => void;
  };
}

export interface Platform {
  createDocument(): DomDocument;
  resolveUri: (reference: string, base?: string) => unknown;
  readFile: (uri: string) => string;
  parseXmlFromString: (text: string) => DomNode;
  saxonPrint: (text: string) => void;
}

export interface SaxonError extends Error {
  readonly code?: string | XdmQName;
  readonly xsltLineNr?: string | null;
  readonly xsltModule?: string | null;
}

interface SaxonJs {
  getPlatform(): Platform;
  transform(options: TransformOptions, mode: 'sync'): { principalResult: Delivered };
  atom(text: string, type: string): XdmAtomic;
  readonly XPath: {
    compile(source: string, options: XPathOptions): unknown;
    evaluate(
      source: string,
      context: XdmItem | null,
      options: XPathOptions & { resultForm: 'xdm' },
    ): Delivered;
  };
  readonly XS: { QName: { fromParts(prefix: string, namespace: string, local: string): XdmQName } };
  readonly Atomic: { codes: Readonly<Record<string, { name: string } | undefined>> };
  readonly XdmAtomicValue: abstract new () => XdmAtomic;
  readonly XdmAttributeNode: abstract new () => XdmAttribute;
  readonly XError: new (message: string, code: string) => SaxonError;
  readonly XdmMap: new () => XdmMap;
  readonly XdmArray: new (members: XdmItem[][]) => XdmArray;
}

// `import` would first scan its two megabytes for named exports.
export const SaxonJS = createRequire(import.meta.url)('saxon-js') as SaxonJs;

export function itemsOf(delivered: Delivered): XdmItem[] {
  return Array.isArray(delivered) ? (delivered as XdmItem[]) : delivered ? [delivered] : [];
}

export function xpath(source: string, context: XdmItem | null, options: XPathOptions = {}): XdmItem[] {
  return itemsOf(SaxonJS.XPath.evaluate(source, context, { ...options, resultForm: 'xdm' }));
}
