// `disable-output-escaping` is an order to the serializer, but here a result is a tree that later steps read. So the
// stylesheet marks such text, and the result becomes the tree that its file would be parsed to.
import { PeciaError, type Location, type Problem } from '../../diagnostics/problem.js';
import { Document } from '../../model/document.js';
import { inImpliedType } from '../../model/implied-type.js';
import { parseHtml } from '../../model/parsing/parse-html.js';
import { VOID_ELEMENTS } from '../../model/serialization/html-vocabulary.js';
import { serializationOf } from '../../model/serialize-document.js';
import { atomic, type Sequence } from '../../model/values.js';
import { createAttribute, createDocument, withAttribute, withFields } from '../../xml/build.js';
import { fromExpandedName } from '../../xml/names.js';
import { parseXml } from '../../xml/parse.js';
import { attributeOf, textOf } from '../../xml/query.js';
import { escapeText, serializeXml } from '../../xml/serialize.js';
import type { XmlContent, XmlDocument, XmlElement, XmlNode } from '../../xml/tree.js';
import { inPlaceOf, isXsl, isYes, xsl } from '../xslt/vocabulary.js';
import { host } from './host-functions.js';
import { hasMarks, MARKED, withoutMarks } from './unescaped-marks.js';

const DOCTYPE = /<!DOCTYPE\s+[^\s>]+(?:\s+(?:PUBLIC\s+(["'])(.*?)\1|SYSTEM)\s+(["'])(.*?)\3)?\s*>/i;

export function disablesEscaping(element: XmlElement): boolean {
  return isXsl(element, 'text', 'value-of') && isYes(attributeOf(element, 'disable-output-escaping'));
}

/** In a variable or a function there is no output URI, and escaping cannot be disabled (XSLT 3.0, 26.2). */
export function marking(
  instruction: XmlElement,
  ancestors: readonly XmlElement[],
  module: number,
): XmlContent {
  const plain = withAttribute(instruction, 'disable-output-escaping', undefined);
  // SaxonJS does keep the output URI in a variable that holds nothing but text.
  if (ancestors.some((each) => isXsl(each, 'variable', 'param', 'with-param'))) return plain;
  const marked = host('marked', 'string($pecia-text)', `'${module}:${instruction.location?.line ?? 0}'`);
  const isNeeded = "exists(current-output-uri()) and matches($pecia-text, '[<>&]')";
  return inPlaceOf(
    instruction,
    'if',
    { test: 'true()' },
    xsl('variable', { name: 'pecia-text' }, plain),
    xsl('value-of', { select: `if (${isNeeded}) then ${marked} else $pecia-text` }),
  );
}

/** A result with its marked text read as markup. `method` is the output method that the stylesheet names. */
export function withMarkup(
  result: Document,
  method: string | undefined,
  modules: readonly { readonly uri: string }[],
  warn: (problem: Problem) => void,
): Document {
  if (result.kind === 'json') return result;
  const isHtml = method === 'html' || inImpliedType(result).contentType === 'text/html';
  if (!hasMarks(serializeXml(result.tree))) return result;
  const tree = createDocument(result.tree.children.map((node) => unmarked(node, method === 'text', isHtml)));
  const xml = serializeXml(tree);
  const doctype = DOCTYPE.exec([...xml.matchAll(MARKED)].map((match) => unescaped(match[3])).join(''));

  const everywhere = xml.replace(MARKED, (_, __, ___, text: string) => asXml(unescaped(text), isHtml));
  // Failing that, a stretch is still markup if it is well-formed by itself.
  const warned = new Set<string>();
  const wherePossible = (): string =>
    xml.replace(MARKED, (_, module: string, line: string, text: string) => {
      const markup = asXml(unescaped(text), isHtml);
      if (parsed(markup)) return markup;
      if (!warned.has(`${module}:${line}`))
        warn(
          staysText(unescaped(text), { uri: modules[Number(module)]?.uri, line: Number(line) || undefined }),
        );
      warned.add(`${module}:${line}`);
      return text;
    });
  const { children } = parsed(everywhere) ?? parseXml(wherePossible(), { fragment: true });
  const content = createDocument(children);
  const properties = doctype
    ? withDoctype(result, doctype[2], doctype[4], isHtml || method === 'xhtml')
    : result.properties;
  const { baseUri, contentType } = result;
  if (result.kind !== 'text') return Document.xml(content, { baseUri, contentType, properties });
  return children.every(({ kind }) => kind === 'text')
    ? Document.text(textOf(content), { baseUri, properties })
    : Document.xml(content, { baseUri, properties, contentType: isHtml ? 'text/html' : undefined });
}

function staysText(text: string, location: Location): Problem {
  return {
    code: 'escaping-not-disabled',
    message: `"${text.slice(0, 60)}" stays text despite disable-output-escaping, as the result would not be well-formed`,
    location,
    help: 'make elements with xsl:element, or write single characters through an xsl:character-map',
  };
}

/** Takes the marks out of all that is never escaped as text is: attributes, comments, the scripts of HTML. */
function unmarked(node: XmlNode, isRaw: boolean, isHtml: boolean): XmlNode {
  if (node.kind === 'text' && !isRaw) return node;
  if (node.kind !== 'element') return { ...node, value: withoutMarks(node.value) };
  const holdsRawText = isRaw || (isHtml && /^(script|style)$/i.test(node.name.local));
  return withFields(node, {
    attributes: node.attributes.map(({ name, value }) => createAttribute(name, withoutMarks(value))),
    children: node.children.map((child) => unmarked(child, holdsRawText, isHtml)),
  });
}

function unescaped(xml = ''): string {
  return xml
    .replaceAll('&lt;', '<')
    .replaceAll('&gt;', '>')
    .replaceAll('&#xD;', '\r')
    .replaceAll('&amp;', '&');
}

/** Such markup is mostly meant for a browser, so it may have HTML's entities and, in HTML, its empty elements. */
function asXml(markup: string, isHtml: boolean): string {
  const xml = markup
    .replace(DOCTYPE, '')
    .replace(/&(?!(?:lt|gt|amp|quot|apos);)[a-z][a-z\d]*;/gi, (entity) => {
      // A browser drops white space at the start of a page.
      const text = textOf(parseHtml(`.${entity}`, undefined)).slice(1);
      return text === entity ? entity : escapeText(text);
    });
  if (!isHtml) return xml;
  return xml.replace(/<([a-z]+)(\s[^<>]*?)?\/?>/gi, (tag, name: string, attributes?: string) =>
    VOID_ELEMENTS.has(name.toLowerCase()) ? `<${name}${attributes ?? ''}/>` : tag,
  );
}

function parsed(xml: string): XmlDocument | undefined {
  try {
    return parseXml(xml, { fragment: true });
  } catch (error) {
    if (error instanceof PeciaError) return undefined;
    throw error;
  }
}

/** The xml method can write the doctype of HTML 5 only in its long form. */
function withDoctype(
  result: Document,
  publicId: string | undefined,
  systemId: string | undefined,
  isPage: boolean,
): Document['properties'] {
  const isHtml5 = systemId === undefined && isPage;
  const added: Record<string, string> = isHtml5
    ? { 'html-version': '5' }
    : { 'doctype-public': publicId ?? '', 'doctype-system': systemId ?? 'about:legacy-compat' };
  const parameters = new Map<string, Sequence>(serializationOf(result));
  for (const [name, value] of Object.entries(added)) parameters.set(name, [atomic('string', value)]);
  const entries = [...parameters].map(
    ([name, value]) => [{ kind: 'qname', name: fromExpandedName(name) }, value] as const,
  );
  return new Map([...result.properties, ['serialization', [{ kind: 'map', entries }]]]);
}
