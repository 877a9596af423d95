import { kindOfContentType, parseMediaType } from '../../model/content-type.js';
import { Document } from '../../model/document.js';
import type { Expression } from '../../model/expression.js';
import { parseBase64 } from '../../model/lexical.js';
import { parseDocument } from '../../model/parse-document.js';
import type { Inline } from '../../model/pipeline.js';
import { createDocument } from '../../xml/build.js';
import { iconv } from '../../xml/decode.js';
import { NCNAME, NS, type Namespaces } from '../../xml/names.js';
import type { XmlAttribute } from '../../xml/tree.js';
import { tokensOf } from '../../xml/whitespace.js';
import type { PipelineElement } from './element.js';
import { expandNodes, expandText, type ContentTemplate, type ValueOf } from './inline-content.js';

const PREFIX = new RegExp(`${NCNAME}(?=:)`, 'gu');

/** Reads a `p:inline`. What is wrong with its content is a dynamic error, and so waits until it is used. */
export function readInline(element: PipelineElement): Inline {
  const encoding = element.attribute('encoding');
  if (encoding !== undefined && encoding !== 'base64') {
    element.fail('err:XS0069', `the encoding "${encoding}" is not supported`, 'use base64');
  }
  const reader = new ContentReader(element);
  const content = reader.children(element, encoding === undefined && expandsTextWithin(element));
  return {
    kind: 'inline',
    expressions: reader.expressions,
    properties: element.expression('document-properties'),
    build: (valueOf) => element.blame(() => buildDocument(element, content, valueOf)),
    location: element.location,
  };
}

/** Reads an element that stands for a `p:inline` around itself. */
export function readImplicitInline(element: PipelineElement, parent: PipelineElement): Inline {
  const reader = new ContentReader(parent);
  const content = [reader.element(element, expandsTextWithin(parent))];
  return {
    kind: 'inline',
    expressions: reader.expressions,
    build: (valueOf) => Document.xml(createDocument(expandNodes(content, valueOf), parent.baseUri)),
    location: element.location,
  };
}

/** What an element's `expand-text` or `inline-expand-text` says, if it has that attribute. */
export function expandsText(element: PipelineElement, attribute: string): boolean | undefined {
  const value = element.common(attribute);
  if (value === undefined) return undefined;
  if (value !== 'true' && value !== 'false')
    element.refuse(attribute, value, '"true" or "false"', 'err:XS0113');
  return value === 'true';
}

function expandsTextWithin(element: PipelineElement): boolean {
  return expandsText(element, 'expand-text') ?? (!element.parent || expandsTextWithin(element.parent));
}

/** The namespaces that an element's `exclude-inline-prefixes` keeps out of inline documents. */
export function excludedBy(element: PipelineElement): string[] {
  const { namespaces } = element.xml;
  return tokensOf(element.attribute('exclude-inline-prefixes')).flatMap((prefix) => {
    if (prefix === '#all') return [...namespaces.values()];
    if (prefix === 'xml') return [];
    const namespace = namespaces.get(prefix === '#default' ? '' : prefix);
    if (namespace !== undefined) return [namespace];
    return prefix === '#default'
      ? element.fail('err:XS0058', 'there is no default namespace to exclude', 'remove "#default"')
      : element.fail('err:XS0057', `the excluded prefix "${prefix}" is not bound to a namespace`);
  });
}

/** Turns quoted content into a template, and collects its expressions. */
class ContentReader {
  readonly expressions: Expression[] = [];
  readonly #excluded: ReadonlySet<string>;
  /** XProc 1.0 applies no `use-when` inside a document. */
  readonly #isLiteral: boolean;
  readonly #kept = new Map<Namespaces, Namespaces>();

  constructor(holder: PipelineElement) {
    const declaring = holder.lineage.filter(({ isStep }) => !isStep);
    this.#excluded = new Set([NS.p, ...declaring.flatMap(excludedBy)]);
    this.#isLiteral = holder.upgradedFrom !== undefined;
  }

  children(parent: PipelineElement, expand: boolean): ContentTemplate[] {
    const elements = new Map(parent.elements.map((element) => [element.xml, element]));
    return parent.xml.children.flatMap((node): ContentTemplate[] => {
      if (node.kind === 'text' && expand) return this.#template(parent, node.value).map(toContent);
      if (node.kind !== 'element') return [node];
      const element = elements.get(node);
      return element && (this.#isLiteral || element.isIncluded) ? [this.element(element, expand)] : [];
    });
  }

  /** An element's `inline-expand-text` governs its content, but not its own attributes. */
  element(element: PipelineElement, expand: boolean): ContentTemplate {
    const isDirective = ({ name }: XmlAttribute): boolean =>
      !this.#isLiteral &&
      name.namespace === (element.kind ? '' : NS.p) &&
      ['inline-expand-text', 'use-when'].includes(name.local);
    const attributes = element.xml.attributes
      .filter((attribute) => !isDirective(attribute))
      .map(({ name, value }) => ({ name, template: expand ? this.#template(element, value) : [value] }));
    return {
      kind: 'constructor',
      element: { ...element.xml, namespaces: withUsedPrefixes(this.#keep(element.xml.namespaces), element) },
      attributes,
      content: this.children(element, expandsText(element, 'inline-expand-text') ?? expand),
    };
  }

  #template(element: PipelineElement, text: string): readonly (string | Expression)[] {
    const template = element.template(text);
    this.expressions.push(...template.filter((part) => typeof part !== 'string'));
    return template;
  }

  #keep(namespaces: Namespaces): Namespaces {
    const kept =
      this.#kept.get(namespaces) ?? new Map([...namespaces].filter(([, uri]) => !this.#excluded.has(uri)));
    this.#kept.set(namespaces, kept);
    return kept;
  }
}

/**
 * The XProc namespace is excluded from every inline document. A stylesheet whose expressions use its prefix, as in
 * `select="//p:import"`, could then not be written at all, and other processors run it.
 */
function withUsedPrefixes(kept: Namespaces, element: PipelineElement): Namespaces {
  const { namespaces, attributes } = element.xml;
  const used = attributes
    .flatMap(({ value }) => value.match(PREFIX) ?? [])
    .filter((prefix) => namespaces.get(prefix) === NS.p);
  const isInStylesheet = (): boolean => element.lineage.some(({ xml }) => xml.name.namespace === NS.xsl);
  if (used.length === 0 || !isInStylesheet()) return kept;
  return new Map([...kept, ...used.map((prefix) => [prefix, NS.p] as const)]);
}

function toContent(part: string | Expression): ContentTemplate {
  return typeof part === 'string' ? { kind: 'text', value: part } : { kind: 'expression', expression: part };
}

function buildDocument(
  element: PipelineElement,
  content: readonly ContentTemplate[],
  valueOf: ValueOf,
): Document {
  const { baseUri } = element;
  const contentType = element.attribute('content-type') ?? 'application/xml';
  const isEncoded = element.attribute('encoding') !== undefined;
  const isMarkup = ['xml', 'html'].includes(kindOfContentType(contentType));
  const hasMarkup = content.some(({ kind }) => kind !== 'text' && kind !== 'expression');

  if (isEncoded && isMarkup) {
    element.fail(
      'err:XD0054',
      `a document of the type ${contentType} cannot be encoded`,
      'remove "encoding"',
    );
  }
  if (!isEncoded && parseMediaType(contentType).charset !== undefined) {
    element.fail('err:XD0055', 'only an encoded document can name a character set', 'remove the charset');
  }
  if (isMarkup) return Document.xml(createDocument(expandNodes(content, valueOf)), { contentType, baseUri });
  if (hasMarkup) {
    const message = `a document of the type ${contentType} cannot hold markup`;
    element.fail(isEncoded ? 'err:XD0056' : 'err:XD0063', message, 'put its text into a CDATA section');
  }
  const text = expandText(content, valueOf);
  return parseDocument(isEncoded ? decodeBase64(element, text, contentType) : text, { contentType, baseUri });
}

function decodeBase64(element: PipelineElement, text: string, contentType: string): Uint8Array {
  const { charset } = parseMediaType(contentType);
  const isKnown: boolean = charset === undefined || iconv().encodingExists(charset);
  if (!isKnown) {
    element.fail('err:XD0039', `the character set "${charset ?? ''}" is not supported`);
  }
  return parseBase64(text) ?? element.fail('err:XD0040', 'the content of p:inline is not valid base64');
}
