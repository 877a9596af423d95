import {
  attributeOf,
  tokensOf,
  withChildren,
  type XmlElement,
  type XmlNode,
} from '../../../engine/public.js';
import { isTei, markOf, tei } from '../../../tei/index.js';
import { flag, printMarkOf, withPrintMarks } from './markup.js';

/**
 * reledmac numbers a flat run of paragraphs, while TEI nests them. This marks each element that is to be one
 * paragraph with `print:block`, and wraps loose words in such an element. Page breaks and other milestones
 * between blocks move into the next one, and notes into the one before.
 */
export function markBlocks(text: XmlElement): XmlElement {
  const flattener = new Flattener();
  const marked = flattener.group(text);
  return withChildren(marked, [marked.children, flattener.rest()]);
}

class Flattener {
  /** What waits for the next block: milestones, and the groups that begin with it. */
  #milestones: XmlElement[] = [];
  #opened: XmlElement[] = [];
  #previous: string | undefined;
  /** The looks of the groups around the current place. */
  #looks: readonly string[] = [];

  /** A group with a heading is `print:headed`. */
  group(parent: XmlElement): XmlElement {
    const children: XmlElement[] = [];
    let loose: XmlNode[] = [];
    const outerLooks = this.#looks;
    this.#looks = [...new Set([...outerLooks, ...tokensOf(markOf(parent, 'rend'))])];
    this.#opened.push(parent);
    for (const child of parent.children) {
      if (child.kind !== 'element' || !isBlock(child) || isSilent(child)) {
        loose.push(child);
        continue;
      }
      this.#placeLoose(loose, parent, children);
      loose = [];
      children.push(isGroup(child) ? this.group(child) : this.#block(child, child.name.local));
    }
    this.#placeLoose(loose, parent, children);
    this.#looks = outerLooks;
    const headed = flag(children.some((child) => isTei(child, 'head')));
    return withPrintMarks(withChildren(parent, children), { group: 'true', headed });
  }

  /** A block for the page breaks after the last words, if there are any. */
  rest(): XmlElement | undefined {
    const showsAny = this.#milestones.some((each) => markOf(each, 'folio') ?? markOf(each, 'series'));
    return showsAny ? this.#block(tei('ab'), 'ab') : undefined;
  }

  /**
   * `print:opens` names the groups that begin with a block, `print:numbers` has their numbers and its own,
   * `print:rend` the looks of all groups around it, and `print:after` is the kind of block before it.
   */
  #block(element: XmlElement, kind: string): XmlElement {
    // Where a witness begins is a fact about the text, which a heading is not part of.
    const waits = (milestone: XmlElement): boolean => kind === 'head' && isTei(milestone, 'pb', 'cb');
    const taken = this.#milestones.filter((milestone) => !waits(milestone));
    const opens = this.#opened.map((group) => (markOf(group, 'question') ? 'typed-div' : group.name.local));
    const marks = {
      block: kind,
      opens: opens.join(' ') || undefined,
      numbers: numbersOf([...this.#opened, element]),
      rend: this.#looks.join(' ') || undefined,
      after: this.#previous,
    };
    this.#milestones = this.#milestones.filter(waits);
    this.#opened = [];
    this.#previous = kind;
    return withPrintMarks(
      taken.length > 0 ? withChildren(element, [taken, element.children]) : element,
      marks,
    );
  }

  #placeLoose(loose: readonly XmlNode[], parent: XmlElement, blocks: XmlElement[]): void {
    const notes = loose.filter(isNote);
    const others = loose.filter((node) => !isNote(node));
    const last = blocks.at(-1);
    if (!others.every(isSilent) || (notes.length > 0 && !last)) {
      blocks.push(this.#block(tei('ab', {}, loose), kindOfLoose(parent)));
      return;
    }
    if (last && notes.length > 0) blocks[blocks.length - 1] = withNotesAtEnd(last, notes);
    this.#carry(others);
  }

  #carry(nodes: readonly XmlNode[]): void {
    for (const node of nodes) {
      if (node.kind !== 'element') continue;
      if (isBlock(node)) this.#carry(node.children);
      else if (!isTei(node, 'lb') && markOf(node, 'role') !== 'data') {
        this.#milestones.push(withPrintMarks(node, { 'between-blocks': 'true' }));
      }
    }
  }
}

function isBlock(node: XmlNode): boolean {
  return node.kind === 'element' && markOf(node, 'role') === 'block';
}

/** Chapter and paragraph read as one number, "4.1". That of an item or a note stands apart, after a tab. */
function numbersOf(elements: readonly XmlElement[]): string | undefined {
  let numbers = '';
  for (const element of elements) {
    const number = markOf(element, 'number');
    if (number === undefined) continue;
    const separator = isTei(element, 'item', 'note') ? '\t' : '.';
    numbers = numbers === '' ? number : numbers + separator + number;
  }
  return numbers || undefined;
}

/** A row is one line, whatever its cells hold. */
function isGroup(element: XmlElement): boolean {
  return !isTei(element, 'row') && element.children.some(isBlock);
}

/** Loose words continue the paragraph around them. */
function kindOfLoose(parent: XmlElement): string {
  if (isTei(parent, 'lg')) return 'l';
  return isTei(parent, 'p', 'l', 'item', 'stage', 'head', 'note') ? parent.name.local : 'ab';
}

function withNotesAtEnd(element: XmlElement, notes: readonly XmlNode[]): XmlElement {
  const last = element.children.at(-1);
  if (printMarkOf(element, 'block') !== undefined || last?.kind !== 'element') {
    return withChildren(element, [element.children, notes]);
  }
  return withChildren(element, element.children.with(-1, withNotesAtEnd(last, notes)));
}

/** Whether a node is read at the foot of the page. */
function isNote(node: XmlNode): boolean {
  return node.kind === 'element' && markOf(node, 'role') === 'note' && markOf(node, 'series') !== 'page';
}

/** Whether a node adds nothing to the lines of the text. */
function isSilent(node: XmlNode): boolean {
  if (node.kind === 'text') return node.value.trim() === '';
  if (node.kind !== 'element' || markOf(node, 'role') === 'data' || markOf(node, 'series') === 'page')
    return true;
  if (isTei(node, 'graphic')) return attributeOf(node, 'url') === undefined;
  return node.children.every(isSilent);
}
