import {
  attributeOf,
  isWhitespace,
  textOf,
  type XmlAttribute,
  type XmlElement,
  type XmlNode,
} from '../../../engine/public.js';
import { directionOf, hasRightToLeft, isPecia, isTei, markOf, type Profile } from '../../../tei/index.js';
import { NO_NAMESPACES } from '../../toolkit.js';
import { isDiv } from '../marks.js';
import type { Anchors } from './anchors.js';
import { attributesWith, classesOf, styleOf, type Presentation, type Values } from './attributes.js';
import type { Line } from './lines.js';
import { isMathML, leafTag, needsTag, phraseTag, structureTag, type Place } from './tags.js';

export interface Annotations {
  readonly profile: Profile;
  readonly lines: ReadonlyMap<XmlElement, Line>;
  readonly anchors: Anchors;
  /** What single kinds of element need besides. */
  readonly details: (element: XmlElement, place: Place) => Presentation | undefined;
}

type Direction = ReturnType<typeof directionOf>;

interface Surroundings extends Place {
  /** Undefined in a text that has no letter of a right-to-left script. */
  readonly direction: Direction;
}

/**
 * Gives every element of prepared TEI the name and attributes of its HTML element. Source locations are dropped,
 * so that an edit in one section leaves the others exactly as they were.
 */
export function annotate(text: XmlElement, annotations: Annotations): XmlElement {
  const { lines, anchors } = annotations;

  const visit = (element: XmlElement, around: Surroundings): { node: XmlElement; isBlock: boolean } => {
    if (isMathML(element)) return { node: withoutLocations(element), isBlock: false };
    const takesLine = lines.has(element) || markOf(element, 'series') === 'page';
    const standsAsBlock = isBlock(element) || (takesLine && around.amongBlocks());
    const inside = surroundingsIn(element, standsAsBlock, around);
    let holdsBlocks = false as boolean;
    const children = element.children.map((child) => {
      if (child.kind !== 'element') return child;
      const { node, isBlock } = visit(child, inside);
      holdsBlocks ||= isBlock;
      return node;
    });
    if (!anchors.ids.has(element) && !needsTag(element))
      return { node: rebuilt(element, element.attributes, children), isBlock: holdsBlocks };

    const plainTag = standsAsBlock ? leafTag(element, around) : phraseTag(element, around);
    const tag = inside.parentTag ?? (holdsBlocks ? 'div' : plainTag);
    const dir = inside.direction === around.direction ? undefined : inside.direction;
    const attributes = attributesWith(element, present(element, tag, dir, around, annotations));
    // An edit may have put one element in two places.
    anchors.ids.delete(element);
    return { node: rebuilt(element, attributes, children), isBlock: standsAsBlock || holdsBlocks };
  };

  return visit(text, {
    parent: undefined,
    parentTag: undefined,
    amongBlocks: () => true,
    inLink: false,
    depth: 0,
    direction: hasRightToLeft(textOf(text)) ? 'ltr' : undefined,
  }).node;
}

function isBlock(node: XmlNode): boolean {
  return node.kind === 'element' && markOf(node, 'role') === 'block';
}

function surroundingsIn(element: XmlElement, standsAsBlock: boolean, around: Surroundings): Surroundings {
  const direction = around.direction && standsAsBlock ? directionOf(textOf(element)) : undefined;
  let amongBlocks: boolean | undefined;
  return {
    parent: element,
    parentTag: structureTag(element, around),
    amongBlocks: () => (amongBlocks ??= element.children.some(isBlock) && !element.children.some(isWords)),
    inLink: around.inLink || isTei(element, 'ref', 'ptr'),
    depth: around.depth + Number(isDiv(element)),
    direction: direction ?? around.direction,
  };
}

function present(
  element: XmlElement,
  tag: string,
  dir: Direction,
  place: Place,
  { profile, lines, anchors, details }: Annotations,
): Presentation {
  const line = lines.get(element);
  const detail = details(element, place);
  const isAside = markOf(element, 'role') === 'note' && markOf(element, 'series') !== 'page';
  const html = {
    class: classesOf(element, place.parent),
    id: anchors.ids.get(element),
    'data-n': line?.n,
    'data-number': line?.label,
    style: styleOf(element, line?.indent),
    title: markOf(element, 'explanation'),
    role: isAside ? 'note' : undefined,
    lang: attributeOf(element, 'xml:lang'),
    dir,
    hidden: profile.site.hidden(element) ? 'hidden' : undefined,
    ...(isPecia(element) && ownAttributes(element)),
    ...detail?.html,
  };
  const plain = tag === 'div' && isPlainLine(html) ? 'true' : undefined;
  return { html, pecia: { tag, plain, ...detail?.pecia } };
}

function rebuilt({ name }: XmlElement, attributes: readonly XmlAttribute[], children: XmlNode[]): XmlElement {
  return { kind: 'element', name, attributes, namespaces: NO_NAMESPACES, children, location: undefined };
}

function withoutLocations(element: XmlElement): XmlElement {
  const children = element.children.map((node) => (node.kind === 'element' ? withoutLocations(node) : node));
  return rebuilt(element, element.attributes, children);
}

/** Whether a line has a class, an id and a number, and nothing else: the stylesheet has a short cut for those. */
function isPlainLine(html: Values): boolean {
  if (html.id === undefined || html['data-n'] === undefined) return false;
  return Object.values(html).filter((value) => value !== undefined).length === 3;
}

function isWords(node: XmlNode): boolean {
  return node.kind === 'text' && !isWhitespace(node.value);
}

/** The elements that pecia's own steps make bring their HTML attributes along. */
function ownAttributes({ attributes }: XmlElement): Values {
  const own = attributes.filter(({ name }) => name.namespace === '' && /^(title|data-.*)$/.test(name.local));
  return Object.fromEntries(own.map(({ name, value }) => [name.local, value]));
}
