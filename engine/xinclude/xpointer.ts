// XPointer Framework, with the schemes element(), xmlns(), xpath() and the XPath subset of xpointer().
import type { StepContext } from '../model/context.js';
import { Document } from '../model/document.js';
import { isNcName } from '../xml/names.js';
import { attributeOf, childElements, walk } from '../xml/query.js';
import type { XmlDocument, XmlElement, XmlNode } from '../xml/tree.js';

export interface Selected {
  readonly node: XmlNode;
  /** The elements around the node, outermost first. */
  readonly ancestors: readonly XmlElement[];
}

/** The nodes that the first successful part of a pointer selects; undefined if it is no pointer. */
export async function select(
  pointer: string,
  document: XmlDocument,
  context: Pick<StepContext, 'evaluate'>,
): Promise<Selected[] | undefined> {
  const parts = isNcName(pointer.trim()) ? [['element', pointer.trim()] as const] : partsOf(pointer);
  const namespaces = new Map<string, string>();
  for (const [scheme, data] of parts ?? []) {
    let selected: Selected[] = [];
    if (scheme === 'xmlns') {
      const [, prefix = '', uri = ''] = /^\s*(.*?)\s*=\s*(.*)$/s.exec(data) ?? [];
      namespaces.set(prefix, uri);
    } else if (scheme === 'element') {
      selected = byChildSequence(data, document);
    } else if (scheme === 'xpath' || scheme === 'xpointer') {
      const expression = { source: data, namespaces, baseUri: document.baseUri };
      const items = await context.evaluate(expression, { context: Document.xml(document) });
      selected = items.flatMap((item) =>
        item.kind === 'node' && !item.attribute ? at(item.path, item.document.tree) : [],
      );
    }
    if (selected.length > 0) return selected;
  }
  return parts && [];
}

/** Splits `scheme(data) scheme(data)`. Inside the data, parentheses balance or are escaped with `^`. */
function partsOf(pointer: string): (readonly [string, string])[] | undefined {
  const parts: [string, string][] = [];
  let [scheme, data, depth] = ['', '', 0];
  for (const token of pointer.match(/\^[()^]|[^]/gu) ?? []) {
    if (token === ')') depth--;
    if (token === '^' || depth < 0) return undefined;
    if (depth > 0) data += token.replace(/^\^/, '');
    else if (token === ')') parts.push([scheme.trim(), data]);
    else if (token !== '(') scheme += token;
    if (token === ')' && depth === 0) [scheme, data] = ['', ''];
    if (token === '(') depth++;
  }
  return depth === 0 && scheme.trim() === '' && parts.length > 0 ? parts : undefined;
}

/** `id`, `/1/2` or `id/2`. */
function byChildSequence(data: string, document: XmlDocument): Selected[] {
  const [id, ...steps] = data.split('/');
  const line = id ? [...(linesById(document).get(id) ?? [])] : [];
  if (id && line.length === 0) return [];
  for (const step of steps) {
    const child = childElements(line.at(-1) ?? document)[Number(step) - 1];
    if (!child) return [];
    line.push(child);
  }
  const node = line.pop();
  return node ? [{ node, ancestors: line }] : [];
}

const indexes = new WeakMap<XmlDocument, Map<string, XmlElement[]>>();

/** Each identified element with its ancestors. One authority file may be pointed into thousands of times. */
function linesById(document: XmlDocument): ReadonlyMap<string, readonly XmlElement[]> {
  const known = indexes.get(document);
  if (known) return known;
  const index = new Map<string, XmlElement[]>();
  walk(document, (node, ancestors) => {
    if (node.kind !== 'element') return;
    const id = attributeOf(node, 'xml:id') ?? attributeOf(node, 'id');
    if (id !== undefined && !index.has(id)) index.set(id, [...ancestors, node]);
  });
  indexes.set(document, index);
  return index;
}

function at(path: readonly number[], document: XmlDocument): Selected[] {
  let nodes = document.children;
  const ancestors: XmlElement[] = [];
  for (const [depth, index] of path.entries()) {
    const node = nodes[index];
    if (node && depth === path.length - 1) return [{ node, ancestors }];
    if (node?.kind !== 'element') return [];
    ancestors.push(node);
    nodes = node.children;
  }
  return nodes.map((node) => ({ node, ancestors }));
}
