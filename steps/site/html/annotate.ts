import {
  append,
  attributeOf,
  isWhitespace,
  NO_NAMESPACES,
  NS,
  textOf,
  type XmlElement,
  type XmlNode,
} from '../../../engine/index.js';
import type { Profile } from '../../edition/profile.js';
import { isTei } from '../../tei/tei.js';
import { isDiv } from '../marks.js';
import type { Anchors } from './anchors.js';
import { attributesWith, classesOf, type Presentation, type Values } from './attributes.js';
import { directionOf, hasRightToLeft, type Direction } from './direction.js';
import type { Line } from './lines.js';
import { tidySpace } from './spacing.js';
import {
  holdsRunningText,
  isBlock,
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
export function annotate(text: XmlElement, { profile, lines, anchors, details }: Annotations): XmlElement {
  const blocks = new Set<XmlNode>();
  const isPreparedBlock = (node: XmlNode): boolean => blocks.has(node);

  const prepare = (element: XmlElement, around: Surroundings): XmlElement => {
    const line = lines.get(element);
    const blockItself = isBlock(element, around) || (line !== undefined && around.amongBlocks);
    const direction = around.direction && blockItself ? directionOf(textOf(element)) : undefined;
    const inside: Surroundings = {
      parent: element,
      parentTag: structureTag(element, around),
      amongBlocks: (blockItself || around.amongBlocks) && !holdsRunningText(element) && !hasOwnText(element),
      depth: around.depth + Number(isDiv(element)),
      direction: direction ?? around.direction,
      keepsSpace: around.keepsSpace || isTei(element, 'eg', 'code'),
    };
    const nodes: XmlNode[] = [];
    for (const child of element.children) {
      if (child.kind === 'text') append(nodes, child);
      else if (child.kind === 'element') nodes.push(prepare(child, inside));
    }
    const holdsBlocks = nodes.some(isPreparedBlock);
    const block = blockItself || holdsBlocks;
    const children = inside.keepsSpace
      ? nodes
      : tidySpace(
          nodes,
          blockItself || isTei(element, 'gap'),
          inside.amongBlocks ? isPreparedBlock : () => false,
        );

    const id = anchors.ids.get(element);
    // An edit may have put one element in two places.
    anchors.ids.delete(element);
    const shown = children.length > 0 || id !== undefined || showsWhenEmpty(element);
    const detail = isTei(element) ? details.get(element.name.local)?.(element) : ownAttributes(element);
    const plainTag = holdsBlocks
      ? 'div'
      : block && children.length > 0
        ? leafTag(element, around)
        : undefined;
    const tag = inside.parentTag ?? plainTag ?? (block ? 'div' : phraseTag(element));
    const html = {
      class: classesOf(element),
      id,
      'data-n': line?.n,
      'data-number': line?.label,
      style: line?.indent === undefined ? undefined : `--indent:${line.indent}em`,
      lang: attributeOf(element, 'xml:lang'),
      dir: direction === around.direction ? undefined : direction,
      hidden: profile.site.hidden(element) ? 'hidden' : undefined,
      ...detail?.html,
    };
    const plain = tag === 'div' && line && isPlainLine(html) ? 'true' : undefined;
    const prepared: XmlElement = {
      kind: 'element',
      name: element.name,
      attributes: shown
        ? attributesWith(element, { html, pecia: { tag, plain, ...detail?.pecia } })
        : element.attributes,
      namespaces: NO_NAMESPACES,
      children,
      location: undefined,
    };
    if (block && shown && !html.hidden) blocks.add(prepared);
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

/** Whether a line has a class, an id and a number, and nothing else: the stylesheet has a short cut for those. */
function isPlainLine({ class: classes, id, 'data-n': n, ...others }: Values): boolean {
  return Boolean(classes && id && n) && Object.values(others).every((value) => value === undefined);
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
