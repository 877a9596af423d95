import {
  qname,
  rootElement,
  withChildren,
  type QName,
  type XmlDocument,
  type XmlElement,
  type XmlNode,
} from '../../engine/public.js';
import { isTei, pecia, type TeiElement } from '../../tei/index.js';
import { NS } from '../toolkit.js';

const mark = (local: string): QName => qname(`pecia:${local}`, NS.pecia);

/** The attributes that are set before the edits, so that all views of a witness agree on them. */
export const MARK = {
  /** On a `div` that gets a file of its own: its number. */
  section: mark('section'),
  /** On a `pb`: the number of the page. */
  page: mark('page'),
  /** On a `pb`: what the reader sees. */
  label: mark('label'),
  /** On an `l` without `n`: its place among the verses. */
  count: mark('count'),
  /** On a block that has nothing else to be found by. */
  id: mark('id'),
} as const;

export function isDiv(node: XmlNode | undefined): node is TeiElement {
  return isTei(node) && /^div[1-7]?$/.test(node.name.local);
}

/** The root of a witness with only what is read: its `text`, or else its `sourceDoc`. */
export function readableText(document: XmlDocument): XmlElement {
  const root = rootElement(document) ?? pecia('empty');
  if (!isTei(root, 'TEI', 'teiCorpus')) return root;
  const texts = root.children.filter((child) => isTei(child, 'text', 'TEI'));
  const children = texts.length > 0 ? texts : root.children.filter((child) => isTei(child, 'sourceDoc'));
  return withChildren(root, children);
}
