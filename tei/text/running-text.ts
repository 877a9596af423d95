import {
  isWhitespace,
  rewrite,
  type XmlContent,
  type XmlElement,
  type XmlParent,
  type XmlText,
} from '../../engine/index.js';
import { isBlock } from '../vocabulary/roles.js';
import { BLOCK_EDGE, isAside, isIndentation } from './plain-text.js';

/** Offsets into a running text; the end is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Word extends Span {
  /** The word in lower case, for comparing. */
  readonly key: string;
}

/** Something to put between two characters, in the element of the one that it belongs to. */
export interface Insertion {
  readonly offset: number;
  readonly belongsTo: 'previous' | 'next';
  readonly content: XmlContent;
}

export function wordsOf(text: string): Word[] {
  return Array.from(text.matchAll(/[\p{L}\p{N}\p{M}]+/gu), ({ 0: word, index }) => ({
    key: word.normalize().toLowerCase(),
    start: index,
    end: index + word.length,
  }));
}

/** The index of the first of `spans`, which are in order, that ends after `offset`. */
export function indexAt(spans: readonly Span[], offset: number): number {
  let [low, high] = [0, spans.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((spans[middle]?.end ?? Infinity) > offset) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** A document as one string, the way it is read, with the place of each element in it. */
export class RunningText<Root extends XmlParent = XmlParent> {
  readonly text: string;
  #words: readonly Word[] | undefined;
  readonly #root: Root;
  readonly #spans = new Map<XmlElement, Span>();
  readonly #pieces: (Span & { readonly node: XmlText })[] = [];

  /** `skip` names further elements to pass over. */
  constructor(root: Root, skip: (element: XmlElement) => boolean = () => false) {
    let text = '';
    const read = (parent: XmlParent): void => {
      for (const node of parent.children) {
        if (node.kind === 'text' && !isIndentation(node, parent)) {
          this.#pieces.push({ node, start: text.length, end: text.length + node.value.length });
          text += node.value;
        }
        if (node.kind !== 'element') continue;
        const edge = isBlock(node) ? BLOCK_EDGE : '';
        text += edge;
        const start = text.length;
        if (!isAside(node, parent) && !skip(node)) read(node);
        this.#spans.set(node, { start, end: text.length });
        text += edge;
      }
    };
    read(root);
    this.#root = root;
    this.text = text;
  }

  get words(): readonly Word[] {
    return (this.#words ??= wordsOf(this.text));
  }

  /** The index of the first word that ends after `offset`. */
  wordAt(offset: number): number {
    return indexAt(this.words, offset);
  }

  /** Whether no block begins or ends within a span. */
  isUnbroken(span: Span): boolean {
    return !this.slice(span).includes(BLOCK_EDGE);
  }

  /** Where an element stands. An aside has an empty span; what is inside it has none. */
  spanOf(element: XmlElement): Span | undefined {
    return this.#spans.get(element);
  }

  slice({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  /** The span without the white space at its ends. */
  trim({ start, end }: Span): Span {
    while (start < end && isWhitespace(this.text.charAt(start))) start++;
    while (start < end && isWhitespace(this.text.charAt(end - 1))) end--;
    return { start, end };
  }

  /**
   * The document with the insertions made; those at one place keep their order.
   * `replace` gets each element as it was and as it is now, innermost first.
   */
  edit(
    insertions: readonly Insertion[],
    replace: (original: XmlElement, edited: XmlElement) => XmlContent,
  ): Root {
    const byNode = new Map<XmlText, { at: number; content: XmlContent }[]>();
    for (const { offset, belongsTo, content } of insertions.toSorted((a, b) => a.offset - b.offset)) {
      const piece =
        this.#pieces[indexAt(this.#pieces, belongsTo === 'next' ? offset : offset - 1)] ??
        this.#pieces.at(-1);
      if (!piece) continue;
      const list = byNode.get(piece.node) ?? [];
      list.push({ at: Math.max(0, offset - piece.start), content });
      byNode.set(piece.node, list);
    }
    const text = (node: XmlText): XmlContent => {
      const list = byNode.get(node);
      if (!list) return node;
      const parts = list.map(({ at, content }, index) => [
        content,
        node.value.slice(at, list[index + 1]?.at),
      ]);
      return [node.value.slice(0, list[0]?.at), parts];
    };
    return rewrite(this.#root, { '*': (element, { copy }) => replace(element, copy(element)) }, { text });
  }
}
