// Descriptions are indented for the editor's eye. In print, that white space must neither show nor vanish.

import {
  isWhitespace,
  rewrite,
  toNodes,
  withChildren,
  type XmlContent,
  type XmlElement,
  type XmlNode,
} from '../../../engine/index.js';
import { isTei, tei } from '../../../tei/tei.js';

/** White space between the children of these is never text. */
const FIELDS_ONLY = ['choice', 'subst', 'gap', 'space', 'locusGrp'];
/** What is printed in the place of these is not their content, so their edges say nothing about spacing. */
const SELF_CONTAINED = [...FIELDS_ONLY, 'note', 'bibl', 'cit', 'citedRange'];

const CLOSING = /^[,.;:!?)\]’”፡-፨]/;
/** A line end between an element and its punctuation; but not the space before a spaced ellipsis. */
const STRAY_SPACE = /^ (?=[,;)፡]|\.(?! ?\.)( |$))/;
const OPENING = /[([‘“]$/;

/** Normalizes text, moves spaces out of elements, and gathers loci that stand in a row. */
export function tidy(book: XmlElement): XmlElement {
  return rewrite(
    book,
    {
      '*'(element, { children }) {
        const nodes = children(element).filter(
          (node) => node.kind === 'element' || (node.kind === 'text' && !isTei(element, ...FIELDS_ONLY)),
        );
        const content = liftSpaces(toNodes(nodes));
        return withChildren(element, isTei(element, 'locusGrp') ? content : groupLoci(content));
      },
    },
    { text: ({ value }) => tidyText(value) },
  );
}

function tidyText(text: string): string {
  return text
    .normalize()
    .replaceAll('\uFEFF', '')
    .replace(/[ \t\r\n]+/g, ' ')
    .replaceAll('᎓', '፡')
    .replace(/(?<=\S) ፡ ?/g, '፡ ');
}

/** `<q> x </q>.` becomes `<q>x</q>.`, and `<q>x </q>y` becomes `<q>x</q> y`. */
function liftSpaces(nodes: readonly XmlNode[]): XmlNode[] {
  const lifted = nodes.map((node, index): XmlContent => {
    if (node.kind !== 'element') return node;
    const trimmed = withChildren(node, trim(node.children));
    if (isTei(node, ...SELF_CONTAINED)) return trimmed;
    const before = startsWithSpace(node.children[0]) && !matches(nodes[index - 1], OPENING);
    const after = endsWithSpace(node.children.at(-1)) && !matches(nodes[index + 1], CLOSING);
    return [before && ' ', trimmed, after && ' '];
  });
  return toNodes(lifted).map((node, index) => {
    if (node.kind !== 'text') return node;
    const value = node.value.replace(/ +/g, ' ');
    return { ...node, value: index > 0 ? value.replace(STRAY_SPACE, '') : value };
  });
}

function trim(nodes: readonly XmlNode[]): XmlContent {
  return nodes.map((node, index) => {
    if (node.kind !== 'text') return node;
    const start = index === 0 ? node.value.replace(/^ /, '') : node.value;
    return index === nodes.length - 1 ? start.replace(/ $/, '') : start;
  });
}

const matches = (node: XmlNode | undefined, pattern: RegExp): boolean =>
  node?.kind === 'text' && pattern.test(node.value);
const startsWithSpace = (node: XmlNode | undefined): boolean => matches(node, /^ /);
const endsWithSpace = (node: XmlNode | undefined): boolean => matches(node, / $/);

/** Every `locus` ends up in a `locusGrp`, which prints one "Fols" for all its members. */
function groupLoci(nodes: readonly XmlNode[]): XmlNode[] {
  const result: XmlNode[] = [];
  for (const node of nodes) {
    if (!isTei(node, 'locus')) {
      result.push(node);
      continue;
    }
    const last = result.at(-1);
    const index = result.length - (last?.kind === 'text' && isWhitespace(last.value) ? 2 : 1);
    const group = result[index];
    if (isTei(group, 'locusGrp')) result.splice(index, 2, withChildren(group, [group.children, node]));
    else result.push(tei('locusGrp', [], node));
  }
  return result;
}
