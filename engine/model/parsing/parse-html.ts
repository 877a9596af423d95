import { createRequire } from 'node:module';
import type * as Parse5 from 'parse5';
import { limits } from '../../diagnostics/limits.js';
import { PeciaError } from '../../diagnostics/problem.js';
import { createAttribute, createDocument, toNodes } from '../../xml/build.js';
import { isNcName, NS, qname, type Namespaces } from '../../xml/names.js';
import { isDeclaration } from '../../xml/namespace-scope.js';
import type { XmlAttribute, XmlDocument, XmlNode } from '../../xml/tree.js';

type HtmlNode = Parse5.DefaultTreeAdapterTypes.ChildNode;

/** Parses HTML as a browser does. Elements are in the XHTML, SVG or MathML namespace. */
export function parseHtml(text: string, uri: string | undefined): XmlDocument {
  const { parse } = createRequire(import.meta.url)('parse5') as typeof Parse5;
  const scopes = new Map<string, Namespaces>();

  const convert = (node: HtmlNode, depth: number): XmlNode | undefined => {
    if ('value' in node) return { kind: 'text', value: node.value };
    if ('data' in node) return { kind: 'comment', value: node.data };
    if (!('tagName' in node)) return undefined;
    const place = node.sourceCodeLocation;
    const location = { uri, line: place?.startLine, column: place?.startCol };
    if (depth > limits.nesting) {
      const message = `elements are nested more than ${limits.nesting} deep`;
      throw new PeciaError({ code: 'limit-exceeded', message, location });
    }
    const namespace: string = node.namespaceURI;
    const namespaces = scopes.get(namespace) ?? new Map([['', namespace]]);
    scopes.set(namespace, namespaces);
    const { childNodes } = 'content' in node ? node.content : node;
    return {
      kind: 'element',
      name: qname(asNcName(node.tagName), namespace),
      attributes: node.attrs.flatMap(convertAttribute),
      namespaces,
      children: toNodes(childNodes.map((child) => convert(child, depth + 1))),
      location,
    };
  };

  // Without scripting, the content of `noscript` is parsed into elements instead of kept as one text.
  const { childNodes } = parse(text, { sourceCodeLocationInfo: true, scriptingEnabled: false });
  return createDocument(
    childNodes.map((child) => convert(child, 1)),
    uri,
  );
}

/** The encoding that a `meta` element near the start of an HTML file names. */
export function declaredHtmlCharset(bytes: Uint8Array): string | undefined {
  const start = Buffer.from(bytes.subarray(0, 1024)).toString('latin1');
  const name = /<meta\s[^>]*?charset\s*=\s*["']?([\w.:-]+)/i.exec(start)?.[1];
  if (name === undefined || /^utf/i.test(name)) return undefined;
  return /^(iso-?8859-1|latin-?1|(us-)?ascii)$/i.test(name) ? 'windows-1252' : name;
}

function convertAttribute({ name, value, namespace, prefix = '' }: Parse5.Token.Attribute): XmlAttribute[] {
  if (namespace === NS.xmlns || isDeclaration(name)) return [];
  if (namespace) return [createAttribute({ namespace, prefix, local: name }, value)];
  return [createAttribute(/^xml:[a-z]+$/.test(name) ? name : asNcName(name), value)];
}

/** Spells out what XML forbids in a name (HTML, "Coercing an HTML DOM into an infoset"). */
function asNcName(name: string): string {
  if (isNcName(name)) return name;
  return name.replace(/./gsu, (character, index: number) =>
    isNcName(index === 0 ? character : `_${character}`)
      ? character
      : `U${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(6, '0')}`,
  );
}
