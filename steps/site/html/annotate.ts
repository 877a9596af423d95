import {
  append,
  attributeOf,
  isWhitespace,
  NO_NAMESPACES,
  NS,
  textOf,
  type XmlAttribute,
  type XmlElement,
  type XmlNode,
} from '../../../engine/index.js';
import type { Profile } from '../../../tei/profile/schema.js';
import { isTei } from '../../../tei/tei.js';
import { isDiv } from '../marks.js';
import type { Anchors } from './anchors.js';
import { attributesWith, classesOf, type Presentation, type Values } from './attributes.js';
import { directionOf, hasRightToLeft, type Direction } from '../../../tei/text/direction.js';
import type { Line } from './lines.js';
import { tidySpace } from './spacing.js';
import {
  holdsRunningText,
  isBlock,
  isSourceNote,
  leafTag,
  phraseTag,
  showsWhenEmpty,
  structureTag,
  type Place,
} from './tags.js';

export interface Annotations {
  readonly profile: Profile;
  readonly lines: ReadonlyMap<XmlElement, Line>;
  readonly anchors: Anchors;
  /** What single kinds of TEI element need besides, by their names. */
  readonly details: ReadonlyMap<string, (element: XmlElement) => Presentation>;
}

interface Surroundings extends Place {
  /** Undefined in a text that has no letter of a right-to-left script. */
  readonly direction: Direction | undefined;
  readonly keepsSpace: boolean;
}

/**
 * Gives every element the name and attributes of its HTML element. Source locations and comments are dropped,
 * so that an edit in one section leaves the others exactly as they were.
 */
export function annotate(text: XmlElement, annotations: Annotations): XmlElement {
  const { lines, anchors } = annotations;
  const blocks = new Set<XmlNode>();
  const isPreparedBlock = (node: XmlNode): boolean => blocks.has(node);

  const prepare = (element: XmlElement, around: Surroundings): XmlElement => {
    const standsAsBlock = isBlock(element, around) || (around.amongBlocks && lines.has(element));
    const inside = surroundingsIn(element, standsAsBlock, around);
    const nodes: XmlNode[] = [];
    for (const child of element.children) {
      if (child.kind === 'text') append(nodes, child);
      else if (child.kind === 'element') nodes.push(prepare(child, inside));
    }
    const trimsEdges = standsAsBlock || isTei(element, 'gap');
    const children = inside.keepsSpace
      ? nodes
      : tidySpace(nodes, trimsEdges, (node) =>
          inside.amongBlocks ? isPreparedBlock(node) : isSourceNote(node, inside),
        );
    if (children.length === 0 && !anchors.ids.has(element) && !showsWhenEmpty(element)) {
      return rebuilt(element, element.attributes, children);
    }

    const holdsBlocks = children.some(isPreparedBlock);
    const plainTag = standsAsBlock ? leafTag(element, around) : phraseTag(element);
    const tag = inside.parentTag ?? (holdsBlocks ? 'div' : plainTag);
    const dir = inside.direction === around.direction ? undefined : inside.direction;
    const prepared = rebuilt(
      element,
      attributesWith(element, present(element, tag, dir, around, annotations)),
      children,
    );
    if (standsAsBlock || holdsBlocks) blocks.add(prepared);
    // An edit may have put one element in two places.
    anchors.ids.delete(element);
    return prepared;
  };

  return prepare(text, {
    parent: undefined,
    parentTag: undefined,
    amongBlocks: true,
    depth: 0,
    direction: hasRightToLeft(textOf(text)) ? 'ltr' : undefined,
    keepsSpace: false,
  });
}

function surroundingsIn(element: XmlElement, standsAsBlock: boolean, around: Surroundings): Surroundings {
  const direction = around.direction && standsAsBlock ? directionOf(textOf(element)) : undefined;
  return {
    parent: element,
    parentTag: structureTag(element, around),
    amongBlocks: (standsAsBlock || around.amongBlocks) && !holdsRunningText(element) && !hasOwnText(element),
    depth: around.depth + Number(isDiv(element)),
    direction: direction ?? around.direction,
    keepsSpace: around.keepsSpace || isTei(element, 'eg', 'code'),
  };
}

function present(
  element: XmlElement,
  tag: string,
  dir: Direction | undefined,
  place: Place,
  { profile, lines, anchors, details }: Annotations,
): Presentation {
  const line = lines.get(element);
  const detail = isTei(element) ? details.get(element.name.local)?.(element) : ownAttributes(element);
  const html = {
    class: isSourceNote(element, place) ? `${classesOf(element)} note` : classesOf(element),
    id: anchors.ids.get(element),
    'data-n': line?.n,
    'data-number': line?.label,
    style: line?.indent === undefined ? undefined : `--indent:${line.indent}em`,
    lang: attributeOf(element, 'xml:lang'),
    dir,
    hidden: profile.site.hidden(element) ? 'hidden' : undefined,
    ...detail?.html,
  };
  const plain = tag === 'div' && isPlainLine(html) ? 'true' : undefined;
  return { html, pecia: { tag, plain, ...detail?.pecia } };
}

function rebuilt({ name }: XmlElement, attributes: readonly XmlAttribute[], children: XmlNode[]): XmlElement {
  return { kind: 'element', name, attributes, namespaces: NO_NAMESPACES, children, location: undefined };
}

/** Whether a line has a class, an id and a number, and nothing else: the stylesheet has a short cut for those. */
function isPlainLine(html: Values): boolean {
  if (html.id === undefined || html['data-n'] === undefined) return false;
  return Object.values(html).filter((value) => value !== undefined).length === 3;
}

function hasOwnText(element: XmlElement): boolean {
  return element.children.some((child) => child.kind === 'text' && !isWhitespace(child.value));
}

/** The elements that pecia's own steps make bring their HTML attributes along. */
function ownAttributes({ name, attributes }: XmlElement): Presentation | undefined {
  if (name.namespace !== NS.pecia) return undefined;
  const own = attributes.filter(({ name }) => name.namespace === '' && /^(title|data-.*)$/.test(name.local));
  const html: Values = Object.fromEntries(own.map(({ name, value }) => [name.local, value]));
  return { html };
}
