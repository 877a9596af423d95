import { attributeOf, descendants, textOf, type XmlElement } from '../../../engine/public.js';
import { isPecia, isTei, markOf, rewriteTei } from '../../../tei/index.js';
import { hasOwnText, isCat, withAttributes } from './markup.js';

/** Elements whose notes are statements in their own right, whatever text stands beside them. */
const RECORDS = [
  'msItem',
  'msItemStruct',
  'msContents',
  'colophon',
  'collation',
  'extent',
  'layout',
  'handNote',
];

const LETTERS = 'abcdefghijklmnopqrstuvwxyz';

/** Numbers the footnotes and figures that are printed, through the whole book. Variants are lettered. */
export function numberNotesAndFigures(book: XmlElement): XmlElement {
  let [footnotes, variants, figures] = [0, 0, 0];
  const markFor = (note: XmlElement): string => {
    if (isPecia(note, 'entry')) return LETTERS.charAt(variants++ % LETTERS.length);
    const own = attributeOf(note, 'label');
    if (own !== undefined && /^\d+$/.test(own)) footnotes = Number(own);
    return own ?? String(++footnotes);
  };

  let isInFootnote = false;
  return rewriteTei(book, {
    graphic(graphic, { copy }) {
      const figure = String(++figures);
      return withAttributes(copy(graphic), { figure, anchor: `figure.${figure}` });
    },
    '*'(element, { ancestors, copy }) {
      if (markOf(element, 'role') === 'data') return element;
      const isNote = isTei(element, 'note');
      if (isNote && saysNothing(element)) return undefined;
      const isFootnote = isNote
        ? markOf(element, 'role') === 'note' && annotatesText(ancestors)
        : isPecia(element, 'entry');
      // A footnote cannot have footnotes.
      if (!isFootnote || isInFootnote) return copy(element);
      const footnote = markFor(element);
      isInFootnote = true;
      const numbered = withAttributes(copy(element), { footnote });
      isInFootnote = false;
      return numbered;
    },
  });
}

function saysNothing(note: XmlElement): boolean {
  return textOf(note) === '' && descendants(note, 'graphic').length === 0;
}

/** In a description, a note among fields is one more field; only a note on running text is a footnote. */
function annotatesText(ancestors: readonly XmlElement[]): boolean {
  const parent = ancestors.at(-1);
  if (!ancestors.some((ancestor) => isCat(ancestor, 'entry'))) return true;
  if (!parent || isTei(parent, ...RECORDS) || isCat(ancestors.at(-2), 'additions', 'varia')) return false;
  return hasOwnText(parent) || isTei(parent, 'p', 'cell', 'q', 'incipit', 'explicit');
}
