// Rewrites the modules for the compiler. Every element stays on its line, so errors point into the author's file.
import { expandCalls, functionKey } from '../../model/xpath-syntax/calls.js';
import { createElement, withAttribute, withChildren } from '../../xml/build.js';
import { lexicalName, NO_NAMESPACES, NS, qname, type Namespaces } from '../../xml/names.js';
import { attributeOf, childElements } from '../../xml/query.js';
import { rewrite, type Rule } from '../../xml/rewrite.js';
import { escapeAttribute, escapeText, startTag } from '../../xml/serialize.js';
import type { XmlContent, XmlElement, XmlNode } from '../../xml/tree.js';
import { hostVariablesIn } from '../corrections/host-functions.js';
import { Corrector } from '../corrections/stylesheet.js';
import { BLANK } from '../names.js';
import { isBundled, staticParameterName, type Module } from './modules.js';
import { announced, IS_RAW, mayAskForRawResult } from './result-documents.js';
import { isLink, isXsl, xsl } from './vocabulary.js';

/** Names the element that tells where a message comes from. */
export const ORIGIN_MARK = 'pecia-origin';

interface Preparation {
  /** The URI at which the compiler finds the module of an index. */
  readonly fileOf: (index: number) => string;
  /** XPath source for the values of static parameters, by expanded name. */
  readonly staticValues: ReadonlyMap<string, string>;
}

export interface Prepared {
  /** The text of each module; undefined for an entity or a missing file. */
  readonly texts: readonly (string | undefined)[];
  /** The expressions that were rewritten: what the author wrote, by what the compiler sees, its spaces normalized. */
  readonly originals: ReadonlyMap<string, string>;
}

export function prepareModules(modules: readonly Module[], preparation: Preparation): Prepared {
  const declarations = modules.flatMap(({ root }) => (root ? childElements(root) : []));
  const hasRawOutput = declarations.some(mayAskForRawResult);
  const corrector = new Corrector(declarations);
  const roots = modules.map((module, index) => {
    if (!module.root) return undefined;
    const linked = withLinks(asStylesheet(module.root), module, preparation);
    // The bundled stylesheets are written for SaxonJS, and are spared the cost of corrections.
    const corrected = isBundled(module.uri) ? linked : corrector.module(linked, index);
    return withBase(withReports(withoutCurrent(corrected, corrector), index, hasRawOutput), module);
  });
  const texts = roots.map((root) => root && writeOnLines(root));
  const [principal] = roots;
  return {
    texts: texts.with(0, principal && writeOnLines(withHostParameters(principal, texts.join('')))),
    originals: corrector.originals,
  };
}

/** The compiler ignores `xml:base` on a simplified stylesheet, and would leave it in the output. */
function asStylesheet(root: XmlElement): XmlElement {
  const version = attributeOf(root, qname('xsl:version', NS.xsl));
  if (root.name.namespace === NS.xsl || version === undefined) return root;
  return xsl('stylesheet', { version }, xsl('template', { match: '/' }, root));
}

function withLinks(root: XmlElement, { links }: Module, { fileOf, staticValues }: Preparation): XmlElement {
  const declarations = root.children.map((child) => {
    if (child.kind !== 'element') return child;
    const link = isLink(child) ? links.get(child) : undefined;
    if (link !== undefined) return withAttribute(child, 'href', fileOf(link));
    const value = staticValues.get(staticParameterName(child) ?? '');
    return value === undefined
      ? child
      : withAttribute(withAttribute(child, 'required', undefined), 'select', value);
  });
  return withChildren(root, declarations);
}

function withReports(root: XmlElement, index: number, hasRawOutput: boolean): XmlElement {
  return rewrite(root, {
    '*': (element, { copy }): XmlContent => {
      if (isXsl(element, 'message')) return withOrigin(copy(element), index);
      return isXsl(element, 'result-document') ? announced(copy(element), hasRawOutput) : copy(element);
    },
  });
}

function withBase(root: XmlElement, module: Module): XmlElement {
  const ownBase = module.root && attributeOf(module.root, 'xml:base');
  return withAttribute(
    root,
    'xml:base',
    ownBase === undefined ? module.alias : new URL(ownBase, module.uri).href,
  );
}

/** Declares the parameters through which the rewritten `code` calls pecia. */
function withHostParameters(principal: XmlElement, code: string): XmlElement {
  const names = [...hostVariablesIn(code), ...(code.includes(`$${IS_RAW}(`) ? [IS_RAW] : [])];
  return withChildren(principal, [principal.children, names.map((name) => xsl('param', { name }))]);
}

/** SaxonJS 2.7 compiles an `xsl:sequence` that follows a variable to nothing if it calls `current()`. */
function withoutCurrent(root: XmlElement, corrector: Corrector): XmlElement {
  const sequence: Rule = (element, { copy }) => {
    const select = attributeOf(element, 'select') ?? '';
    const bound = expandCalls({ source: select, namespaces: element.namespaces }, (call) =>
      functionKey(call) === 'current' && call.arity === 0 ? () => '$pecia-current' : undefined,
    );
    if (bound === select) return copy(element);
    return withAttribute(
      element,
      'select',
      corrector.recorded(`let $pecia-current := . return (${bound})`, select),
    );
  };
  return rewrite(root, { sequence }, { namespace: NS.xsl });
}

/** SaxonJS delivers a message without its place, so the message itself has to say it. */
function withOrigin(message: XmlElement, module: number): XmlElement {
  const at = attributeOf(message, qname('pecia:at', NS.pecia));
  const place = `Q{http://saxonica.com/ns/interactiveXSLT}get(., 'sourcePlace')`;
  const source = at && `{(${at})[1]/ancestor-or-self::*[1] ! ${place}}`;
  return withChildren(message, [
    message.children,
    createElement(ORIGIN_MARK, { module, line: message.location?.line, source }),
  ]);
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
