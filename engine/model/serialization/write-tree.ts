import { createDocument } from '../../xml/build.js';
import { textOf } from '../../xml/query.js';
import type { XmlContent, XmlDocument } from '../../xml/tree.js';
import { nodeOf, stringOf, type Item, type Sequence } from '../values.js';
import { expander, verbatim } from './characters.js';
import { serializationError } from './errors.js';
import { HtmlWriter } from './html-writer.js';
import type { Settings } from './settings.js';
import { XhtmlWriter } from './xhtml-writer.js';
import { XmlWriter } from './xml-writer.js';

/** The four output methods that write a tree. */
export function writeTree(tree: XmlDocument, settings: Settings): string {
  switch (settings.method) {
    case 'text':
      return expander(settings, verbatim)(textOf(tree));
    case 'html':
      return new HtmlWriter(settings).write(tree);
    case 'xhtml':
      return new XhtmlWriter(settings).write(tree);
    default:
      return new XmlWriter(settings).write(tree);
  }
}

/** Sequence normalization (Serialization 3.1, section 2): the tree that stands for any value. */
export function treeOf(value: Sequence, itemSeparator?: string): XmlDocument {
  const items = flatten(value);
  const separator = (item: Item, previous: Item | undefined): string | undefined =>
    previous && (itemSeparator ?? (item.kind === 'node' || previous.kind === 'node' ? '' : ' '));
  return createDocument(items.map((item, index) => [separator(item, items[index - 1]), contentOf(item)]));
}

function flatten(value: Sequence): Item[] {
  return value.flatMap((item) => (item.kind === 'array' ? flatten(item.members.flat()) : [item]));
}

function contentOf(item: Item): XmlContent {
  if (item.kind === 'atomic' || item.kind === 'qname') return stringOf(item);
  const node = item.kind === 'node' ? nodeOf(item) : undefined;
  if (node && node.kind !== 'attribute') return node.kind === 'document' ? node.children : node;
  const what = node ? 'an attribute without its element' : `a ${item.kind}`;
  throw serializationError(
    'SENR0001',
    `${what} cannot be written as XML, HTML or text`,
    'use the method json or adaptive',
  );
}
