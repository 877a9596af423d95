import { memoized } from './memoized.js';

export interface QName {
  /** The namespace URI; empty for none. */
  readonly namespace: string;
  readonly local: string;
  readonly prefix: string;
}

/** Namespace bindings by prefix. The default namespace has the empty prefix; `xml` is implied. */
export type Namespaces = ReadonlyMap<string, string>;

export const NO_NAMESPACES: Namespaces = new Map();

export const NS = {
  xml: 'http://www.w3.org/XML/1998/namespace',
  xmlns: 'http://www.w3.org/2000/xmlns/',
  xhtml: 'http://www.w3.org/1999/xhtml',
  xs: 'http://www.w3.org/2001/XMLSchema',
  fn: 'http://www.w3.org/2005/xpath-functions',
  xqtErrors: 'http://www.w3.org/2005/xqt-errors',
  xsl: 'http://www.w3.org/1999/XSL/Transform',
  p: 'http://www.w3.org/ns/xproc',
  c: 'http://www.w3.org/ns/xproc-step',
  err: 'http://www.w3.org/ns/xproc-error',
  pecia: 'urn:pecia',
} as const;

const NAME_START =
  'A-Z_a-z\\u00C0-\\u00D6\\u00D8-\\u00F6\\u00F8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u200C-\\u200D' +
  '\\u2070-\\u218F\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFFD\\u{10000}-\\u{EFFFF}';

const NAME_CHARACTER = `\\u0300-\\u036F${NAME_START}\\-.0-9\\u00B7\\u203F\\u2040`;

/** The NCName production, for use in regular expressions with the `u` flag. */
export const NCNAME = `[${NAME_START}][${NAME_CHARACTER}]*`;

const WHOLE_NCNAME = new RegExp(`^${NCNAME}$`, 'u');
const WHOLE_NAME = new RegExp(`^[${NAME_START}:][${NAME_CHARACTER}:]*$`, 'u');

/** The Name production, which allows colons anywhere. */
export function isName(text: string): boolean {
  return WHOLE_NAME.test(text);
}

export function isNcName(text: string): boolean {
  return WHOLE_NCNAME.test(text);
}

/** Makes a name from `local` or `prefix:local`. The prefix `xml` needs no namespace. */
export function qname(lexical: string, namespace = ''): QName {
  const colon = lexical.indexOf(':');
  if (colon < 0) return { namespace, local: lexical, prefix: '' };
  const prefix = lexical.slice(0, colon);
  return { namespace: prefix === 'xml' ? NS.xml : namespace, local: lexical.slice(colon + 1), prefix };
}

/**
 * Reads `local`, `prefix:local` or `Q{uri}local`. An unprefixed name is in no namespace.
 * Gives undefined if the text is no name or its prefix is not bound.
 */
export function resolveName(text: string, namespaces: Namespaces): QName | undefined {
  const [, braced, prefix, local = ''] = /^(?:Q\{([^{}]*)\}|([^:]+):)?(.*)$/s.exec(text.trim()) ?? [];
  if (!isNcName(local)) return undefined;
  if (prefix === undefined) return { namespace: braced?.trim() ?? '', local, prefix: '' };
  const namespace = prefix === 'xml' ? NS.xml : namespaces.get(prefix);
  return namespace === undefined ? undefined : { namespace, local, prefix };
}

/** The one copy of a string that V8 keeps for property names. Two such strings are compared by their address. */
export const interned = memoized((text): string => Object.keys({ [text]: true })[0] ?? text);

export function sameName(a: QName, b: QName): boolean {
  return a.local === b.local && a.namespace === b.namespace;
}

/** `local`, or `Q{uri}local` for a name in a namespace. Names are keyed by this form throughout. */
export function expandedName({ namespace, local }: QName): string {
  return namespace ? `Q{${namespace}}${local}` : local;
}

/** The inverse of `expandedName`. */
export function fromExpandedName(key: string): QName {
  const end = key.startsWith('Q{') ? key.lastIndexOf('}') : -1;
  const namespace = end < 0 ? '' : key.slice(2, end);
  return { namespace, local: key.slice(end + 1), prefix: namespace === NS.xml ? 'xml' : '' };
}

/** The name as it is written in a document. */
export function lexicalName({ prefix, local }: QName): string {
  return prefix ? `${prefix}:${local}` : local;
}
