import { codePointName } from '../../diagnostics/code-point.js';
import { memoized } from '../../xml/memoized.js';
import { expandedName, lexicalName, NO_NAMESPACES, type Namespaces } from '../../xml/names.js';
import { attributeOf, rootElement } from '../../xml/query.js';
import { escapeAttribute, escapeText, startTag, type StartTag } from '../../xml/serialize.js';
import type { XmlDocument, XmlElement, XmlInstruction, XmlNode } from '../../xml/tree.js';
import { isWhitespace } from '../../xml/whitespace.js';
import { characterReference, expander, unmapped, type Escape } from './characters.js';
import { parameterError, serializationError } from './errors.js';
import type { Settings } from './settings.js';

/** What starts a line at the current depth; undefined where no white space may be added. */
export type Margin = string | undefined;

/* eslint-disable no-control-regex -- these are the control characters that XML restricts */
const FORBIDDEN_IN_XML_10 = /[\0-\x08\v\f\x0E-\x1F\uFFFE\uFFFF]/;
const ESCAPED_IN_XML_11 = /[\x01-\x08\v\f\x0E-\x1F\x7F-\x9F\u2028]/g;
/* eslint-enable no-control-regex */

// The output costs time for each piece that it is joined from, so the pieces around a name are made once.
const tagsOf = memoized((name) => ({ opening: `<${name}`, closing: `</${name}>` }));
const attributeStart = memoized((name) => ` ${name}="`);

/** The XML output method (Serialization 3.1, section 5). The XHTML and HTML methods override parts of it. */
export class XmlWriter {
  protected readonly settings: Settings;
  protected readonly escapeText: Escape;
  protected readonly escapeAttribute: Escape;
  readonly #escapeCdata: Escape;

  constructor(settings: Settings) {
    const forVersion = (escape: Escape, spell: Escape): Escape =>
      settings.xmlVersion === '1.0' ? escape : (text) => escape(text).replace(ESCAPED_IN_XML_11, spell);
    this.settings = settings;
    this.escapeText = expander(settings, forVersion(escapeText, characterReference), characterReference);
    this.escapeAttribute = expander(
      settings,
      forVersion(escapeAttribute, characterReference),
      characterReference,
    );
    this.#escapeCdata = expander(
      unmapped(settings),
      forVersion(escapeCdata, betweenSections),
      betweenSections,
    );
  }

  write(document: XmlDocument): string {
    const { indent } = this.settings;
    const root = rootElement(document);
    const indented = indent && this.mayIndent(document.children);
    let output = this.declaration(document);
    for (const node of indented ? withoutText(document.children) : document.children) {
      if (node === root) output += this.doctype(root);
      output += indented
        ? `${this.node(node, NO_NAMESPACES, '\n')}\n`
        : this.node(node, NO_NAMESPACES, undefined);
    }
    this.checkCharacters(output, document);
    return output;
  }

  protected declaration({ children }: XmlDocument): string {
    const { omitXmlDeclaration, xmlVersion, encoding, standalone, doctypeSystem } = this.settings;
    const hasText = children.some((node) => node.kind === 'text' && !isWhitespace(node.value));
    const isEntity = hasText || children.filter((node) => node.kind === 'element').length > 1;
    if (isEntity && (standalone !== undefined || doctypeSystem !== undefined)) {
      throw parameterError('"standalone" and "doctype-system" need a document with a single root element');
    }
    if (omitXmlDeclaration) return '';
    const alone = standalone === undefined ? '' : ` standalone="${standalone ? 'yes' : 'no'}"`;
    return `<?xml version="${xmlVersion}" encoding="${encoding.name}"${alone}?>${hasText ? '' : '\n'}`;
  }

  protected doctype(root: XmlElement): string {
    if (this.settings.doctypeSystem === undefined) return '';
    return `<!DOCTYPE ${this.startTag(root, NO_NAMESPACES).name}${this.externalId()}>\n`;
  }

  protected externalId(): string {
    const { doctypePublic, doctypeSystem } = this.settings;
    const system = doctypeSystem === undefined ? '' : ` ${quote(doctypeSystem)}`;
    return doctypePublic === undefined
      ? system && ` SYSTEM${system}`
      : ` PUBLIC ${quote(doctypePublic)}${system}`;
  }

  protected checkCharacters(output: string, { baseUri }: XmlDocument): void {
    const found = FORBIDDEN_IN_XML_10.exec(output);
    if (!found) return;
    const before = output.slice(Math.max(0, found.index - 30), found.index);
    const message = `XML cannot hold the character ${codePointName(found[0])}, which follows "${before}"`;
    throw serializationError('SERE0006', message, 'remove it from the source', { uri: baseUri });
  }

  protected node(node: XmlNode, declared: Namespaces, margin: Margin): string {
    switch (node.kind) {
      case 'text':
        return this.escapeText(node.value);
      case 'element':
        return this.element(node, declared, margin);
      case 'comment':
        return this.comment(node.value);
      case 'instruction':
        return this.instruction(node);
    }
  }

  protected element(element: XmlElement, declared: Namespaces, margin: Margin): string {
    const { name, attributes, scope } = this.startTag(element, declared);
    const { opening, closing } = tagsOf(name);
    let tag = opening;
    for (const each of attributes) tag += this.attribute(element, lexicalName(each.name), each.value);
    if (element.children.length === 0) return this.emptyElement(element, name, tag);
    return tag + '>' + this.content(element, scope, margin) + closing;
  }

  protected startTag(element: XmlElement, declared: Namespaces): StartTag {
    return startTag(element, declared);
  }

  protected attribute(_owner: XmlElement, name: string, value: string): string {
    return attributeStart(name) + this.escapeAttribute(value) + '"';
  }

  /** `opening` is the start tag without its end. */
  protected emptyElement(_element: XmlElement, _name: string, opening: string): string {
    return `${opening}/>`;
  }

  protected content(element: XmlElement, scope: Namespaces, margin: Margin): string {
    const { children } = element;
    let output = '';
    if (margin !== undefined && this.mayIndent(children) && !this.keepsSpace(element)) {
      const inner = `${margin}  `;
      for (const child of withoutText(children)) output += inner + this.node(child, scope, inner);
      return output + margin;
    }
    const cdata = this.hasCdata(element);
    for (const child of children) {
      output +=
        cdata && child.kind === 'text' ? this.#cdata(child.value) : this.node(child, scope, undefined);
    }
    return output;
  }

  /** Mixed content is never indented, at any depth: there a blank is part of the text. */
  protected mayIndent(nodes: readonly XmlNode[]): boolean {
    return (
      nodes.some((node) => node.kind === 'element') &&
      nodes.every((node) => node.kind !== 'text' || isWhitespace(node.value))
    );
  }

  protected keepsSpace(element: XmlElement): boolean {
    return (
      attributeOf(element, 'xml:space') === 'preserve' ||
      this.settings.suppressIndentation.has(expandedName(element.name))
    );
  }

  protected hasCdata({ name }: XmlElement): boolean {
    const { cdataSectionElements } = this.settings;
    return cdataSectionElements.size > 0 && cdataSectionElements.has(expandedName(name));
  }

  protected comment(text: string): string {
    return `<!--${text.replace(/-(?=-|$)/g, '- ')}-->`;
  }

  protected instruction({ target, value }: XmlInstruction): string {
    return `<?${target}${value && ' '}${value.replaceAll('?>', '? >')}?>`;
  }

  #cdata(text: string): string {
    return `<![CDATA[${this.#escapeCdata(text)}]]>`;
  }
}

function withoutText(nodes: readonly XmlNode[]): XmlNode[] {
  return nodes.filter((node) => node.kind !== 'text');
}

function escapeCdata(text: string): string {
  return text.replaceAll(']]>', ']]]]><![CDATA[>').replaceAll('\r', betweenSections);
}

function betweenSections(character: string): string {
  return `]]>${characterReference(character)}<![CDATA[`;
}

function quote(literal: string): string {
  if (!literal.includes('"')) return `"${literal}"`;
  if (!literal.includes("'")) return `'${literal}'`;
  throw parameterError(`the doctype identifier ${literal} holds both kinds of quotation mark`);
}
