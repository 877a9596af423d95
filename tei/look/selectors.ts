import { createRequire } from 'node:module';
import type { Options } from 'css-select';
import {
  attributeOf,
  textOf,
  walk,
  type XmlElement,
  type XmlNode,
  type XmlParent,
} from '../../engine/index.js';

type Adapter = NonNullable<Options<XmlNode, XmlElement>['adapter']>;

/** Gives the test for a CSS selector on the elements of a tree, or undefined if it is no selector. */
export function selectorsIn(
  root: XmlParent,
): (selector: string) => ((element: XmlElement) => boolean) | undefined {
  const { compile } = createRequire(import.meta.url)('css-select') as typeof import('css-select');
  const parents = new Map<XmlNode, XmlElement | undefined>();
  walk(root, (node, ancestors) => {
    if (node.kind === 'element') parents.set(node, ancestors.at(-1));
  });
  const attribute = (element: XmlElement, name: string): string | undefined =>
    attributeOf(element, name === 'id' ? 'xml:id' : name);
  const adapter: Adapter = {
    isTag: (node) => node.kind === 'element',
    getName: (element) => element.name.local,
    getAttributeValue: attribute,
    hasAttrib: (element, name) => attribute(element, name) !== undefined,
    getChildren: (node) => (node.kind === 'element' ? (node.children as XmlNode[]) : []),
    getParent: (node) => parents.get(node) ?? null,
    getSiblings: (node) => (parents.get(node)?.children as XmlNode[] | undefined) ?? [node],
    getText: textOf,
    removeSubsets: (nodes) => nodes,
  };
  return (selector) => {
    try {
      // The names are TEI's, with or without a prefix.
      return compile(selector.replace(/[\w*]*\|(?!=)/g, ''), { adapter, xmlMode: true });
    } catch {
      return undefined;
    }
  };
}
