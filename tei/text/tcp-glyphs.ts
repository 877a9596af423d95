import {
  attributeOf,
  withChildren,
  type XmlDocument,
  type XmlElement,
  type XmlParent,
} from '../../engine/index.js';
import { isTei, rewriteTei, tei } from '../tei.js';
import { isBlock, rowOf } from '../vocabulary/roles.js';

// The files of the Text Creation Partnership do not declare their glyphs. Those that are simply a character stand
// in the profile `tei`; these depend on the view, or on the letters around them.

/** What early printers set over a vowel in place of a following m or n. */
const STROKE = 'char:cmbAbbrStroke';
/** A capital that serves for both U and V. */
const ROUND_V = 'char:V';
/** A mark that may be any punctuation, and a printer's flower. */
const WORDLESS = ['char:punc', 'char:leaf'];

/** Words that end in m, alone or in a compound; after other vowels than u, a final stroke is mostly n. */
const ENDS_IN_M = /^(?:the|fro|who|hi|\p{L}*(?:u|llia|(?:[sl]|ng|ee)e?do))$/u;
const COMPOUND = /^(?:sel|soeu|soev|$)/;

/** Common words with an m before another letter than b, m or p; a hyphen stands for the stroke. */
const INNER_M = /co-fort|^circu-|^so-(?:t[iy]m|thing|wh)|^da-(?:n|sel)|(?:sole|conde)-n/;

/** How much text on each side of a stroke is looked at. */
const REACH = 40;

/** Whether a glyph is shown, but is no part of the words. */
export function isWordless(glyph: XmlElement): boolean {
  return WORDLESS.includes(attributeOf(glyph, 'ref') ?? '');
}

/** For the normalised view: each stroke becomes m or n, and the round V a plain one. */
export function normaliseTcpGlyphs(document: XmlDocument): XmlDocument {
  const lettersByBlock = new Map<XmlParent, ReadonlyMap<XmlElement, string>>();
  return rewriteTei(document, {
    g(glyph, { ancestors }) {
      const pointer = attributeOf(glyph, 'ref');
      if (pointer === ROUND_V) return withChildren(glyph, 'V');
      if (pointer !== STROKE) return glyph;
      const block = ancestors.findLast(isBlock) ?? document;
      const letters = lettersByBlock.get(block) ?? lettersForStrokes(block);
      lettersByBlock.set(block, letters);
      return withChildren(glyph, tei('ex', {}, letters.get(glyph)));
    },
  });
}

function lettersForStrokes(block: XmlParent): Map<XmlElement, string> {
  const offsets = new Map<XmlElement, number>();
  // A note or a running head may stand within a word, so it is read afterwards.
  const passages: XmlParent[] = [block];
  let text = '';
  const read = (parent: XmlParent): void => {
    for (const node of parent.children) {
      if (node.kind === 'text') text += node.value;
      if (node.kind !== 'element') continue;
      if (isTei(node, 'g') && attributeOf(node, 'ref') === STROKE) offsets.set(node, text.length);
      if (rowOf(node)?.role === 'note') passages.push(node);
      else if (isBlock(node)) text += '|';
      else read(node);
    }
  };
  for (const passage of passages) {
    read(passage);
    text += '|';
  }
  return new Map(Array.from(offsets, ([stroke, offset]) => [stroke, letterAt(text, offset)]));
}

function letterAt(text: string, offset: number): 'm' | 'n' {
  const before = /\p{L}*$/u.exec(levelled(text.slice(Math.max(0, offset - REACH), offset)))?.[0] ?? '';
  const after = /^\p{M}*(\p{L}*)/u.exec(levelled(text.slice(offset, offset + REACH)))?.[1] ?? '';
  const isM =
    /^(?:[bmp]|e(?:s|th)?$)/.test(after) ||
    INNER_M.test(`${before}-${after}`) ||
    (ENDS_IN_M.test(before) && COMPOUND.test(after));
  return isM ? 'm' : 'n';
}

/** In lower case, with a round s, and with divided words made whole. */
function levelled(text: string): string {
  return text
    .toLowerCase()
    .replaceAll('ſ', 's')
    .replace(/\u00AD\s*/g, '');
}
