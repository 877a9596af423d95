import type { XmlElement, XmlParent } from '../../xml/tree.js';
import { isWhitespace, normalizeSpace } from '../../xml/whitespace.js';
import { isWildcard, type Rules } from './rules.js';

/** White space at the edge of a text: none, a space, or layout, which stands for either. */
type Edge = 'none' | 'space' | 'layout';

/** All text between two tags. It may be empty, so texts and elements always take turns. */
export interface Run {
  readonly kind: 'run';
  readonly before: Edge;
  readonly words: string;
  readonly after: Edge;
}

export type Part = Run | XmlElement;

/** Whether an element holds text of its own. */
export function isMixed(parent: XmlParent, rules: Rules): boolean {
  return parent.children.some(
    (child) => child.kind === 'text' && !isWhitespace(child.value) && !isWildcard(child.value, rules),
  );
}

/** The content of an element as a comparison sees it. `inText` says that the element stands in mixed content. */
export function partsOf(parent: XmlParent, rules: Rules, inText: boolean): Part[] {
  const texts = [''];
  const elements: XmlElement[] = [];
  for (const child of parent.children) {
    if (child.kind === 'text') texts.push(`${texts.pop() ?? ''}${child.value}`);
    if (child.kind !== 'element') continue;
    elements.push(child);
    texts.push('');
  }
  const mixed = isMixed(parent, rules);
  return texts.flatMap((text, index) => {
    const element = elements[index];
    const mayIndent = (atTag: boolean): boolean => !mixed || (atTag && !inText);
    const run =
      rules.whitespace === 'indentation'
        ? withEdges(text, mayIndent(index === 0), mayIndent(!element))
        : plain(rules.whitespace === 'exact' ? text : squeeze(text));
    return element ? [run, element] : [run];
  });
}

/** xprocspec's normalization, to which a no-break space is white space too. */
export function squeeze(text: string): string {
  return normalizeSpace(text.replaceAll('\u00A0', ' '));
}

function plain(words: string): Run {
  return { kind: 'run', before: 'none', words, after: 'none' };
}

function withEdges(text: string, indentBefore: boolean, indentAfter: boolean): Run {
  const edge = (space: string, mayIndent: boolean): Edge =>
    space === '' ? 'none' : mayIndent && space.includes('\n') ? 'layout' : 'space';
  const words = normalizeSpace(text);
  if (words === '') return { ...plain(''), before: edge(text, indentBefore || indentAfter) };
  return {
    kind: 'run',
    before: edge(text.slice(0, text.indexOf(words.charAt(0))), indentBefore),
    words,
    after: edge(text.slice(text.lastIndexOf(words.slice(-1)) + 1), indentAfter),
  };
}

export function sameRun(a: Run, b: Run): boolean {
  const agree = (x: Edge, y: Edge): boolean => x === y || x === 'layout' || y === 'layout';
  return a.words === b.words && agree(a.before, b.before) && agree(a.after, b.after);
}

/** The text that a run stands for. */
export function textOfRun({ before, words, after }: Run): string {
  return `${before === 'space' ? ' ' : ''}${words}${after === 'space' ? ' ' : ''}`;
}
