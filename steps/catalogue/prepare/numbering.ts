import { descendants, type XmlElement } from '../../../engine/index.js';
import { isTei, rewriteTei } from '../../../tei/tei.js';
import { hasOwnText, isCat, plainText, withAttributes } from './markup.js';

/** Elements whose notes are statements in their own right, whatever text stands beside them. */
const RECORDS = ['msItem', 'msItemStruct', 'msContents', 'colophon', 'collation', 'layout', 'handNote'];

/** Numbers the footnotes and figures that are printed, through the whole book. */
export function numberNotesAndFigures(book: XmlElement): XmlElement {
  let footnotes = 0;
  let figures = 0;
  const open: XmlElement[] = [];
  return rewriteTei(book, {
    note(note, { ancestors, copy }) {
      if (plainText(note) === '' && descendants(note).every((inner) => inner.attributes.length === 0)) {
        return undefined;
      }
      // A footnote cannot have footnotes.
      if (open.length > 0 || !annotatesText(ancestors)) return copy(note);
      const footnote = String(++footnotes);
      open.push(note);
      const numbered = withAttributes(copy(note), { footnote });
      open.pop();
      return numbered;
    },
    graphic(graphic, { copy }) {
      const figure = String(++figures);
      return withAttributes(copy(graphic), { figure, anchor: `figure.${figure}` });
    },
  });
}

/** In a description, a note among fields is one more field; only a note on running text is a footnote. */
function annotatesText(ancestors: readonly XmlElement[]): boolean {
  const parent = ancestors.at(-1);
  if (!ancestors.some((ancestor) => isCat(ancestor, 'entry'))) return true;
  if (!parent || isTei(parent, ...RECORDS) || isCat(ancestors.at(-2), 'additions', 'varia')) return false;
  return hasOwnText(parent) || isTei(parent, 'p', 'cell', 'q', 'incipit', 'explicit');
}
