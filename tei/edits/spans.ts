import {
  attributeOf,
  withChildren,
  type XmlContent,
  type XmlDocument,
  type XmlElement,
  type XmlNode,
  type XmlParent,
} from '../../engine/index.js';
import { forEachElement, XML_ID } from '../pointers/pointers.js';
import type { Span } from './interventions.js';

/**
 * Turns spans into elements: `wrap` gets each run of siblings that lies wholly in a span. The elements around
 * either end stay outside and have their content wrapped instead.
 * Where spans overlap, a run belongs to the one that began last.
 */
export function wrapSpans(
  document: XmlDocument,
  spans: readonly Span[],
  wrap: (run: readonly XmlNode[], span: Span) => XmlContent,
): XmlDocument {
  if (spans.length === 0) return document;
  const byMarker = new Map(spans.map((span) => [span.marker, span]));
  const { endTags, endOfId, markers } = countTags(document, byMarker);
  const open: { readonly span: Span; readonly end: number }[] = [];
  let position = 0;
  let passed = 0;

  const wrapChildren = <Parent extends XmlParent>(parent: Parent): Parent => {
    const runs: { readonly span: Span | undefined; readonly nodes: XmlNode[] }[] = [];
    const add = (node: XmlNode, span?: Span): void => {
      const last = runs.at(-1);
      if (last && last.span === span) last.nodes.push(node);
      else runs.push({ span, nodes: [node] });
    };
    for (const node of parent.children) {
      while ((open.at(-1)?.end ?? Infinity) <= position) open.pop();
      const current = open.at(-1);
      if (node.kind !== 'element') {
        add(node, current?.span);
        continue;
      }
      const end = endTags.get(++position) ?? position;
      const begun = byMarker.get(node);
      if (begun) open.push({ span: begun, end: endOfId.get(begun.end.id) ?? 0 });
      while ((markers[passed] ?? Infinity) <= position) passed++;
      const holdsMarker = (markers[passed] ?? Infinity) < end;
      const divided = holdsMarker || (current !== undefined && current.end < end);
      if (divided) add(wrapChildren(node));
      else add(node, current?.span);
      position = end;
    }
    return withChildren(
      parent,
      runs.map(({ span, nodes }) => (span ? wrap(nodes, span) : nodes)),
    );
  };
  return wrapChildren(document);
}

/** The spans that reach further than all before them. The others add nothing to the text that is covered. */
export function outermost(spans: readonly Span[]): Span[] {
  let reach = 0;
  return spans.filter(({ end }) => {
    const further = end.last > reach;
    if (further) reach = end.last;
    return further;
  });
}

/** Places in a document, counted in tags. */
interface Tags {
  /** For each start tag, its end tag. */
  readonly endTags: ReadonlyMap<number, number>;
  readonly endOfId: ReadonlyMap<string, number>;
  readonly markers: readonly number[];
}

function countTags(document: XmlDocument, spans: ReadonlyMap<XmlElement, Span>): Tags {
  const endTags = new Map<number, number>();
  const endOfId = new Map<string, number>();
  const markers: number[] = [];
  forEachElement(document, (element, first, last) => {
    if (spans.has(element)) markers.push(first);
    endTags.set(first, last);
    const id = attributeOf(element, XML_ID);
    if (id !== undefined) endOfId.set(id, last);
  });
  return { endTags, endOfId, markers };
}
