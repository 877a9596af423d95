// Rewrites a module for the compiler. Every element stays on its line, so errors point into the author's file.

import { createAttribute, createElement, withAttribute, withChildren } from '../../xml/build.js';
import { lexicalName, NO_NAMESPACES, NS, qname, type Namespaces } from '../../xml/names.js';
import { attributeOf } from '../../xml/query.js';
import { rewrite } from '../../xml/rewrite.js';
import { escapeAttribute, escapeText, startTag } from '../../xml/serialize.js';
import type { XmlContent, XmlElement, XmlNode } from '../../xml/tree.js';
import { BLANK } from '../names.js';
import { replaceCalls } from '../replace-calls.js';
import { isLink, isXsl, staticParameterName, type Module } from './modules.js';

/** Names the elements that carry facts from a running stylesheet to pecia. */
export const MARK = { origin: 'pecia-origin', output: 'pecia-output' } as const;

interface Preparation {
  readonly index: number;
  /** The URI at which the compiler finds the module of an index. */
  readonly fileOf: (index: number) => string;
  /** XPath source for the values of static parameters, by expanded name. */
  readonly staticValues: ReadonlyMap<string, string>;
  /** Whether a secondary result may be a sequence rather than a tree. */
  readonly packsResults: boolean;
}

export function prepareModule(root: XmlElement, module: Module, preparation: Preparation): string {
  const { index, fileOf, staticValues, packsResults } = preparation;
  const prepared = rewrite(root, {
    '*': (element, { copy }): XmlContent => {
      const link = isLink(element) ? module.links.get(element) : undefined;
      if (link !== undefined) return withAttribute(element, 'href', fileOf(link));
      const value = staticValues.get(staticParameterName(element) ?? '');
      if (value !== undefined)
        return withAttribute(withAttribute(element, 'required', undefined), 'select', value);
      if (isXsl(element, 'sequence')) return withoutCurrent(copy(element));
      if (isXsl(element, 'message')) return withOrigin(copy(element), index);
      if (!isXsl(element, 'result-document')) return copy(element);
      return [announcement(element, packsResults), (packsResults ? packed : asOneTree)(copy(element))];
    },
  });
  const ownBase = attributeOf(root, 'xml:base');
  const base = ownBase === undefined ? module.alias : new URL(ownBase, module.uri).href;
  return writeOnLines(withAttribute(asStylesheet(prepared), 'xml:base', base));
}

function xsl(
  local: string,
  attributes: Record<string, string | undefined>,
  ...content: XmlContent[]
): XmlElement {
  return createElement(qname(`xsl:${local}`, NS.xsl), attributes, ...content);
}

/** The compiler ignores `xml:base` on a simplified stylesheet, and would leave it in the output. */
function asStylesheet(root: XmlElement): XmlElement {
  const version = attributeOf(root, qname('xsl:version', NS.xsl));
  if (root.name.namespace === NS.xsl || version === undefined) return root;
  return xsl('stylesheet', { version }, xsl('template', { match: '/' }, root));
}

/** SaxonJS 2.7 compiles an `xsl:sequence` that follows a variable to nothing if it calls `current()`. */
function withoutCurrent(sequence: XmlElement): XmlElement {
  const select = attributeOf(sequence, 'select') ?? '';
  const rewritten = replaceCalls(select, 'current', () => '($pecia-current)');
  if (rewritten === select) return sequence;
  return withAttribute(sequence, 'select', `let $pecia-current := . return (${rewritten})`);
}

/** SaxonJS delivers a message without its place, so the message itself has to say it. */
function withOrigin(message: XmlElement, module: number): XmlElement {
  const at = attributeOf(message, qname('pecia:at', NS.pecia));
  const place = `Q{http://saxonica.com/ns/interactiveXSLT}get(., 'sourcePlace')`;
  const source = at && `{(${at})[1]/ancestor-or-self::*[1] ! ${place}}`;
  return withChildren(message, [
    message.children,
    createElement(MARK.origin, { module, line: message.location?.line, source }),
  ]);
}

/** Nor does it pass on the attributes of `xsl:result-document`. A message sent just before does. */
function announcement({ attributes, namespaces }: XmlElement, isPacked: boolean): XmlElement {
  const own = attributes.filter(({ name }) => name.namespace === '');
  const isStandard = (local: string): boolean => /^(use-when|xpath-default-namespace|version)$/.test(local);
  const standard = own.filter(({ name }) => isStandard(name.local));
  const settings = own.filter(({ name }) => !isStandard(name.local) && name.local !== 'href');
  const bindings = JSON.stringify([...namespaces]).replace(/[{}]/g, '$&$&');
  const carrier = createElement(MARK.output, [
    ...settings,
    createAttribute('namespaces', bindings),
    createAttribute('packed', String(isPacked)),
  ]);
  const inherited = new Map([...namespaces].filter(([prefix]) => prefix !== ''));
  return { ...xsl('message', {}, { ...carrier, namespaces: inherited }), attributes: standard, namespaces };
}

/** Of a secondary result that is no tree, SaxonJS delivers the first item only. So all go into one array. */
function packed(resultDocument: XmlElement): XmlElement {
  return withChildren(resultDocument, [
    xsl('variable', { name: 'pecia-result', as: 'item()*' }, resultDocument.children),
    xsl('sequence', { select: '[$pecia-result]' }),
  ]);
}

/** Likewise, it would deliver only the first of several document nodes. */
function asOneTree(resultDocument: XmlElement): XmlElement {
  return withChildren(resultDocument, xsl('document', {}, resultDocument.children));
}

/** Serializes with line breaks only inside comments, as many as bring each element to its line. */
function writeOnLines(root: XmlElement): string {
  let line = 1;
  const write = (node: XmlNode, declared: Namespaces): string => {
    if (node.kind === 'text') return escapeText(node.value).replaceAll('\n', '&#xA;');
    if (node.kind !== 'element') return '';
    const breaks = Math.max(0, (node.location?.line ?? line) - line);
    line += breaks;
    const { name, attributes, scope } = startTag(node, declared);
    let xml = `${breaks > 0 ? `<!--${'\n'.repeat(breaks)}-->` : ''}<${name}`;
    for (const { name: attribute, value } of attributes) {
      const key = lexicalName(attribute);
      xml += ` ${key}="${escapeAttribute(key.startsWith('xmlns:') ? value.replace(/\s/g, BLANK) : value)}"`;
    }
    return `${xml}>${node.children.map((child) => write(child, scope)).join('')}</${name}>`;
  };
  return write(root, NO_NAMESPACES);
}
