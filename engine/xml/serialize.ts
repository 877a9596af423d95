import { createAttribute } from './build.js';
import { lexicalName, NO_NAMESPACES, NS, qname, type Namespaces, type QName } from './names.js';
import type { XmlAttribute, XmlDocument, XmlElement, XmlNode } from './tree.js';

const REFERENCES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#x9;',
  '\n': '&#xA;',
  '\r': '&#xD;',
};

const SPECIAL_IN_TEXT = /[&<>\r]/g;
const SPECIAL_IN_ATTRIBUTE = /[&<>"\t\n\r]/g;

const reference = (character: string): string => REFERENCES[character] ?? character;

export function escapeText(text: string): string {
  return SPECIAL_IN_TEXT.test(text) ? text.replace(SPECIAL_IN_TEXT, reference) : text;
}

export function escapeAttribute(text: string): string {
  return SPECIAL_IN_ATTRIBUTE.test(text) ? text.replace(SPECIAL_IN_ATTRIBUTE, reference) : text;
}

/** Writes a tree as XML that parses to the same tree: no declaration, no indentation. */
export function serializeXml(node: XmlDocument | XmlNode): string {
  return write(node, NO_NAMESPACES);
}

function write(node: XmlDocument | XmlNode, declared: Namespaces): string {
  switch (node.kind) {
    case 'text':
      return escapeText(node.value);
    case 'comment':
      return `<!--${node.value}-->`;
    case 'instruction':
      return `<?${node.target}${node.value && ' '}${node.value}?>`;
    case 'document':
      return node.children.map((child) => write(child, declared)).join('');
    case 'element': {
      const { name, attributes, scope } = startTag(node, declared);
      let xml = `<${name}`;
      for (const each of attributes) xml += ` ${lexicalName(each.name)}="${escapeAttribute(each.value)}"`;
      if (node.children.length === 0) return `${xml}/>`;
      xml += '>';
      for (const child of node.children) xml += write(child, scope);
      return `${xml}</${name}>`;
    }
  }
}

export interface StartTag {
  readonly name: string;
  /** Namespace declarations, then attributes, each with the prefix under which it is written. */
  readonly attributes: readonly XmlAttribute[];
  /** The bindings in scope inside the element. */
  readonly scope: Namespaces;
}

/** Namespace fixup: what an element must declare, given what is `declared` around it. */
export function startTag(element: XmlElement, declared: Namespaces): StartTag {
  if (!declaresNothing(element, declared)) return fixedStartTag(element, declared);
  return { name: lexicalName(element.name), attributes: element.attributes, scope: declared };
}

/** The usual case, which is worth telling at a glance. */
function declaresNothing({ name, attributes, namespaces }: XmlElement, declared: Namespaces): boolean {
  if (namespaces !== declared && (name.prefix !== '' || !isPartOf(namespaces, declared))) return false;
  if ((declared.get(name.prefix) ?? '') !== name.namespace || (name.prefix !== '' && name.namespace === ''))
    return false;
  for (const {
    name: { namespace, prefix },
  } of attributes) {
    const bound = prefix === '' ? namespace === '' : prefix === 'xml' || declared.get(prefix) === namespace;
    if (!bound) return false;
  }
  return true;
}

/** Neighbouring elements nearly always have the same bindings, so the last pair that fitted is remembered. */
let fitting: readonly [Namespaces, Namespaces] = [NO_NAMESPACES, NO_NAMESPACES];

function isPartOf(part: Namespaces, whole: Namespaces): boolean {
  if (part.size === 0 || (part === fitting[0] && whole === fitting[1])) return true;
  for (const [prefix, uri] of part) if (whole.get(prefix) !== uri) return false;
  fitting = [part, whole];
  return true;
}

function fixedStartTag(element: XmlElement, declared: Namespaces): StartTag {
  let added: Map<string, string> | undefined;
  const bound = (prefix: string): string => added?.get(prefix) ?? declared.get(prefix) ?? '';
  const bind = (prefix: string, uri: string): void => {
    if (prefix !== 'xml' && bound(prefix) !== uri) (added ??= new Map()).set(prefix, uri);
  };
  const ownPrefix = element.name.namespace ? element.name.prefix : '';
  if (element.namespaces !== declared) {
    for (const [prefix, uri] of element.namespaces)
      bind(prefix, prefix === ownPrefix ? element.name.namespace : uri);
  }
  // Only a parsed element can have switched the default namespace off; a built one just does not care.
  if (ownPrefix && element.location && !element.namespaces.has('')) bind('', '');
  bind(ownPrefix, element.name.namespace);

  const attributeName = (name: QName): QName => {
    if (name.namespace === '') return qname(name.local);
    if (name.prefix === 'xml' || (name.prefix && bound(name.prefix) === name.namespace)) return name;
    let prefix = name.prefix;
    for (let n = 1; !prefix || (bound(prefix) && bound(prefix) !== name.namespace); n++) prefix = `ns${n}`;
    bind(prefix, name.namespace);
    return { ...name, prefix };
  };
  const attributes = element.attributes.map(({ name, value }) => createAttribute(attributeName(name), value));
  const name = ownPrefix ? lexicalName(element.name) : element.name.local;
  if (!added) return { name, attributes, scope: declared };

  const declarations = [...added].map(([prefix, uri]) =>
    createAttribute(qname(prefix ? `xmlns:${prefix}` : 'xmlns', NS.xmlns), uri),
  );
  return { name, attributes: [...declarations, ...attributes], scope: new Map([...declared, ...added]) };
}
