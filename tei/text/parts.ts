import {
  attributeOf,
  childElements,
  descendants,
  isWhitespace,
  rewrite,
  tokensOf,
  withChildren,
  type XmlContent,
  type XmlDocument,
  type XmlElement,
  type XmlNode,
} from '../../engine/index.js';
import { idIn } from '../pointers/edition.js';
import { isTei, tei } from '../tei.js';
import { rowOf } from '../vocabulary/roles.js';
import { markOf, marksOf, withMarks, type Marks } from './marks.js';
import type { Preparation } from './preparation.js';

// TEI Guidelines, "Aggregation", and att.fragmentable.

type Part = Marks['part'];

/**
 * Says of each part of a divided element which one it is, however that was encoded. A note that goes on elsewhere
 * becomes one note, and so does a paragraph that only a page break divides, unless the lines are kept.
 */
export function joinParts(document: XmlDocument, { lines, has }: Preparation): XmlDocument {
  const elements = descendants(document).filter((element) => element.attributes.length > 0);
  const successors = findSuccessors(elements, has('join'));
  if (successors.size === 0 && !elements.some((element) => attributeOf(element, 'part'))) return document;
  const continuing = new Set(successors.values());
  const partOf = (element: XmlElement): Part => {
    if (successors.has(element)) return continuing.has(element) ? 'M' : 'I';
    if (continuing.has(element)) return 'F';
    return (['I', 'M', 'F'] as const).find((part) => part === attributeOf(element, 'part'));
  };

  return rewrite(document, {
    '*'(element, { copy, children }) {
      if (isTei(element, 'note') && continuing.has(element)) return undefined;
      if (isTei(element, 'note')) {
        const rest = chainAfter(element, successors).map((part) => [' ', anchorFor(part), children(part)]);
        return withChildren(element, [children(element), rest]);
      }
      const marked = withMarks(copy(element), { part: partOf(element) });
      const isDivided = lines === 'joined' && marked.children.some((child) => isParagraph(child, 'I'));
      return isDivided ? withChildren(marked, joinParagraphs(marked.children)) : marked;
    },
  });
}

/** For each element the next part of its whole, which must be of the same kind and follow it. */
function findSuccessors(elements: readonly XmlElement[], hasJoins: boolean): Map<XmlElement, XmlElement> {
  const successors = new Map<XmlElement, XmlElement>();
  const linked = elements.filter((each) => attributeOf(each, 'next') ?? attributeOf(each, 'prev'));
  if (linked.length === 0 && !hasJoins) return successors;
  const places = new Map(elements.map((element, index) => [element, index]));
  const byId = new Map(elements.map((element) => [attributeOf(element, 'xml:id'), element]));
  const find = (pointer: string | undefined): XmlElement | undefined =>
    pointer === undefined ? undefined : byId.get(idIn(pointer));
  const link = (first: XmlElement | undefined, next: XmlElement | undefined): void => {
    if (!first || next?.name.local !== first.name.local) return;
    if ((places.get(first) ?? 0) < (places.get(next) ?? 0)) successors.set(first, next);
  };
  for (const element of linked) {
    link(element, find(attributeOf(element, 'next')));
    link(find(attributeOf(element, 'prev')), element);
  }
  for (const join of elements.filter((element) => isTei(element, 'join'))) {
    const members = tokensOf(attributeOf(join, 'target')).map(find);
    for (const [index, member] of members.entries()) link(member, members[index + 1]);
  }
  return successors;
}

function chainAfter(first: XmlElement, successors: ReadonlyMap<XmlElement, XmlElement>): XmlElement[] {
  const chain: XmlElement[] = [];
  for (let part = successors.get(first); part; part = successors.get(part)) chain.push(part);
  return chain;
}

function isParagraph(node: XmlNode | undefined, ...parts: Part[]): node is XmlElement {
  return isTei(node, 'p', 'ab', 'item', 'head') && parts.includes(markOf(node, 'part'));
}

function joinParagraphs(siblings: readonly XmlNode[]): XmlContent {
  const groups: XmlNode[][] = [];
  let open: XmlNode[] | undefined;
  let between: XmlNode[] = [];
  for (const node of siblings) {
    const [first] = open ?? [];
    if (open && standsBetweenParts(node)) between.push(node);
    else if (open && isParagraph(first, 'I') && isParagraph(node, 'M', 'F') && isSameUnit(first, node)) {
      open.push(...between.splice(0), node);
      if (isParagraph(node, 'F')) open = undefined;
    } else {
      const group = [node];
      groups.push(...between.map((each) => [each]), group);
      [open, between] = [isParagraph(node, 'I') ? group : undefined, []];
    }
  }
  return [groups.map(merged), between];
}

function merged([first, ...rest]: readonly XmlNode[]): XmlContent {
  if (first?.kind !== 'element' || rest.length === 0) return first;
  const continued = rest.map((node) =>
    isParagraph(node, 'M', 'F') ? [' ', anchorFor(node), node.children] : node,
  );
  return withChildren(first, [first.children, continued]);
}

function standsBetweenParts(node: XmlNode): boolean {
  if (node.kind !== 'element') return node.kind !== 'text' || isWhitespace(node.value);
  const role = rowOf(node)?.role;
  return role === 'milestone' || (role === 'note' && childElements(node, 'div').length === 0);
}

function isSameUnit(first: XmlElement, next: XmlElement): boolean {
  const n = attributeOf(next, 'n');
  return first.name.local === next.name.local && (n === undefined || n === attributeOf(first, 'n'));
}

/** The element goes, but a link may lead to it. */
function anchorFor(part: XmlElement): XmlContent {
  const id = part.attributes.filter(({ name }) => name.prefix === 'xml' && name.local === 'id');
  const attributes = [...id, ...marksOf(part).filter(({ name }) => name.local !== 'part')];
  return attributes.length > 0 && tei('anchor', attributes);
}
