import {
  childElements,
  isWhitespace,
  withChildren,
  type XmlElement,
  type XmlNode,
} from '../../../engine/index.js';
import { isTei, tei } from '../../../tei/tei.js';
import { flag, markOf, withMarks } from './markup.js';

const names = (list: string): string[] => list.split(/\s+/);

/** Elements that only hold blocks together. */
const GROUPS =
  names(`text group front body back floatingText div div1 div2 div3 div4 div5 div6 div7 sp spGrp lg
  list listBibl table castList castGroup titlePage docTitle epigraph argument opener closer postscript set
  prologue epilogue performance`);

const BLOCKS = names('p ab l head item row speaker castItem titlePart trailer');

/** Elements that stand within a sentence or, as the child of a group, by themselves. */
const BLOCKS_IN_GROUPS = names(`stage label bibl biblStruct byline dateline salute signed docAuthor docDate
  docEdition docImprint imprimatur roleDesc graphic figDesc`);

/** Elements that are taken apart if they contain blocks. */
const DIVISIBLE = names('p ab item quote q said seg stage');

/** Empty elements that print something. */
const SIGNS = names('gap graphic ptr g app');

/**
 * reledmac numbers a flat run of paragraphs, while TEI nests them. This marks each element that is to be one
 * paragraph with `print:block`, and wraps loose words in such an element. Page breaks and other milestones
 * between blocks move into the next one. `print:opens` names the groups that begin with a block, and
 * `print:after` the kind of block before it. A group with a heading is `print:headed`.
 */
export function markBlocks(text: XmlElement): XmlElement {
  let milestones: XmlElement[] = [];
  let opened: string[] = [];
  let previous: string | undefined;

  const block = (element: XmlElement, kind: string): XmlElement => {
    // Where a witness begins is a fact about the text, which a heading is not part of.
    const taken = kind === 'head' ? milestones.filter((node) => !isTei(node, 'pb', 'cb')) : milestones;
    milestones = kind === 'head' ? milestones.filter((node) => isTei(node, 'pb', 'cb')) : [];
    const marks = { block: kind, opens: opened.join(' ') || undefined, after: previous };
    [opened, previous] = [[], kind];
    return withMarks(withChildren(element, [taken, element.children]), marks);
  };

  const carry = (nodes: readonly XmlNode[]): void => {
    for (const node of nodes) {
      if (node.kind !== 'element') continue;
      if (isTei(node, ...GROUPS, ...BLOCKS, 'figure')) carry(node.children);
      else if (!isTei(node, 'lb')) milestones.push(withMarks(node, { 'between-blocks': flag(true) }));
    }
  };

  const group = (parent: XmlElement): XmlElement => {
    const children: XmlElement[] = [];
    let loose: XmlNode[] = [];
    const closeLoose = (): void => {
      const last = children.at(-1);
      if (loose.every(isSilent)) carry(loose);
      else if (
        last &&
        markOf(last, 'block') &&
        loose.every((node) => isSilent(node) || isTei(node, 'note'))
      ) {
        children[children.length - 1] = withChildren(last, [last.children, loose.filter(isNote)]);
        carry(loose.filter((node) => !isNote(node)));
      } else children.push(block(tei('ab', {}, loose), kindOfLoose(loose, parent)));
      loose = [];
    };

    opened.push(markOf(parent, 'typed') ? 'typed-div' : parent.name.local);
    for (const child of parent.children) {
      const role = child.kind === 'element' && !isSilent(child) && roleOf(child, parent);
      if (role) {
        closeLoose();
        children.push(role === 'group' ? group(child) : block(child, child.name.local));
      } else loose.push(child);
    }
    closeLoose();
    return withMarks(withChildren(parent, numberItems(parent, children)), {
      headed: flag(children.some((child) => isTei(child, 'head'))),
    });
  };

  const marked = group(text);
  const rest = milestones.some((node) => isTei(node, 'pb', 'cb', 'fw')) && block(tei('ab'), 'ab');
  return withChildren(marked, [marked.children, rest]);
}

/** The items of a list without labels get their `print:position`. */
function numberItems(parent: XmlElement, children: readonly XmlElement[]): readonly XmlElement[] {
  if (!isTei(parent, 'list') || childElements(parent, 'label').length > 0) return children;
  let count = 0;
  return children.map((child) =>
    isTei(child, 'item') ? withMarks(child, { position: String(++count) }) : child,
  );
}

function roleOf(element: XmlElement, parent: XmlElement): 'group' | 'block' | undefined {
  const inGroup = !isTei(parent, ...DIVISIBLE);
  if (isTei(element, ...GROUPS) || (inGroup && isTei(element, 'figure'))) return 'group';
  if (isTei(element, ...DIVISIBLE) && childElements(element).some(interrupts)) return 'group';
  return isTei(element, ...BLOCKS) || (inGroup && isTei(element, ...BLOCKS_IN_GROUPS)) ? 'block' : undefined;
}

function interrupts(element: XmlElement): boolean {
  if (isTei(element, ...GROUPS, ...BLOCKS)) return true;
  return isTei(element, ...DIVISIBLE) && childElements(element).some(interrupts);
}

/** Loose words continue the paragraph around them. An `app` or `add` around whole verses is verse. */
function kindOfLoose(nodes: readonly XmlNode[], parent: XmlElement): string {
  const holdsVerse = (node: XmlNode): boolean =>
    isTei(node, 'l') || (node.kind === 'element' && !isNote(node) && node.children.some(holdsVerse));
  if (nodes.some(holdsVerse) || isTei(parent, 'lg')) return 'l';
  return isTei(parent, 'p', 'item', 'stage') ? parent.name.local : 'ab';
}

function isNote(node: XmlNode): boolean {
  return isTei(node, 'note');
}

/** Whether a node adds nothing to the lines of the text. */
function isSilent(node: XmlNode): boolean {
  if (node.kind === 'text') return isWhitespace(node.value);
  if (node.kind !== 'element' || isTei(node, 'fw')) return true;
  return !isTei(node, ...SIGNS) && node.children.every(isSilent);
}
