import type { Body } from '../model/document.js';
import type { DomNode } from './saxon-js.js';

/** A DOM takes about a kilobyte for each node, so only a few are kept, of no more nodes than this in all. */
const CAPACITY = { doms: 16, nodes: 10_000 };

/** The DOMs of the bodies that were last used, oldest first. A chain of transformations converts nothing. */
const doms = new Map<Body, { readonly dom: DomNode; readonly nodes: number }>();
let nodes = 0;

/** One of these that is needed again, as an authority file is for every page, is kept whatever its size. */
const dropped = new WeakSet<Body>();

export function recallDom(body: Body): DomNode | undefined {
  const entry = doms.get(body);
  if (!entry) return undefined;
  doms.delete(body);
  doms.set(body, entry);
  return entry.dom;
}

/** The newest DOM is always kept: a step that asks many questions of one document needs it again at once. */
export function rememberDom(body: Body, dom: DomNode): void {
  forget(body);
  const entry = { dom, nodes: dropped.has(body) ? 0 : countNodes(dom) };
  for (const [oldest, { nodes: size }] of doms) {
    const isTooLarge = size > 0 && nodes + entry.nodes > CAPACITY.nodes;
    if (doms.size < CAPACITY.doms && !isTooLarge) continue;
    forget(oldest);
    dropped.add(oldest);
    // A body that SaxonJS made holds its DOM until it has been read.
    oldest.read();
  }
  doms.set(body, entry);
  nodes += entry.nodes;
}

function forget(body: Body): void {
  nodes -= doms.get(body)?.nodes ?? 0;
  doms.delete(body);
}

function countNodes(node: DomNode): number {
  let count = 1;
  for (let child = node.firstChild; child; child = child.nextSibling) count += countNodes(child);
  return count;
}
