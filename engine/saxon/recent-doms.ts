import type { Body } from '../model/document.js';
import type { DomNode } from './saxon-js.js';

/** A DOM takes ten times the memory of its tree, so a long run must not keep one for each document. */
const CAPACITY = 16;

/** The DOMs of the bodies that were last used, oldest first. A chain of transformations converts nothing. */
const doms = new Map<Body, DomNode>();

export function recallDom(body: Body): DomNode | undefined {
  const dom = doms.get(body);
  if (dom) rememberDom(body, dom);
  return dom;
}

export function rememberDom(body: Body, dom: DomNode): void {
  doms.delete(body);
  doms.set(body, dom);
  const [oldest] = doms.keys();
  if (!oldest || doms.size <= CAPACITY) return;
  doms.delete(oldest);
  // A body that SaxonJS made holds its DOM until it has been read.
  oldest.read();
}
