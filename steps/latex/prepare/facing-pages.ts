import {
  descendants,
  rewrite,
  withChildren,
  type StepContext,
  type XmlElement,
} from '../../../engine/public.js';
import { tei } from '../../../tei/index.js';
import { printMarkOf, withPrintMarks } from './markup.js';

/**
 * reledpar sets the n-th block of the text opposite the n-th of the translation. This adds empty blocks
 * where one side lacks a heading that the other has, and at the end of the shorter side.
 */
export function pairBlocks(
  text: XmlElement,
  translation: XmlElement,
  context: Pick<StepContext, 'warn'>,
): [XmlElement, XmlElement] {
  const [left, right] = [new Side(text), new Side(translation)];
  let unpaired: XmlElement | undefined;
  while (left.next ?? right.next) {
    const [a, b] = [left.next, right.next];
    const isPair = a !== undefined && b !== undefined && isHead(a) === isHead(b);
    const leftGoesOn = isPair || b === undefined || isHead(a);
    if (!isPair && !isHead(a) && !isHead(b)) unpaired ??= a ?? b;
    left.advance(leftGoesOn);
    right.advance(isPair || !leftGoesOn);
  }
  if (unpaired) {
    context.warn({
      code: 'unpaired-paragraph',
      message: 'from here on, nothing stands on the facing page',
      location: unpaired.location,
      help: 'give the text and its translation the same number of paragraphs',
    });
  }
  return [left.padded(), right.padded()];
}

function isHead(block: XmlElement | undefined): boolean {
  return block !== undefined && printMarkOf(block, 'block') === 'head';
}

class Side {
  readonly #text: XmlElement;
  readonly #blocks: readonly XmlElement[];
  /** The empty blocks to put before a block; under no block, those for the end. */
  readonly #fillers = new Map<XmlElement | undefined, number>();
  #index = 0;

  constructor(text: XmlElement) {
    this.#text = text;
    this.#blocks = descendants(text).filter((element) => printMarkOf(element, 'block'));
  }

  get next(): XmlElement | undefined {
    return this.#blocks[this.#index];
  }

  advance(takesBlock: boolean): void {
    if (takesBlock) this.#index++;
    else this.#fillers.set(this.next, (this.#fillers.get(this.next) ?? 0) + 1);
  }

  padded(): XmlElement {
    const before = (block?: XmlElement): XmlElement[] =>
      Array.from({ length: this.#fillers.get(block) ?? 0 }, () =>
        withPrintMarks(tei('ab'), { block: 'filler' }),
      );
    const text = rewrite(this.#text, { '*': (element, { copy }) => [before(element), copy(element)] });
    return withChildren(text, [text.children, before()]);
  }
}
