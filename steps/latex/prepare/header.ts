import {
  attributeOf,
  childElements,
  rewrite,
  textOf,
  withChildren,
  type XmlElement,
} from '../../../engine/public.js';
import { apparatusTerms, isTei, markOf, type Profile } from '../../../tei/index.js';
import { printElement } from './markup.js';

type Prepare = (passage: XmlElement) => XmlElement;

/** The header, with the parts that are printed prepared: the title, the authors and the witnesses. */
export function printedHeader(header: XmlElement, prepare: Prepare): XmlElement {
  return rewrite(header, {
    titleStmt(statement) {
      // The first title is printed, which should not be that of the series.
      const parts = childElements(statement).toSorted(
        (a, b) => Number(namesSeries(a)) - Number(namesSeries(b)),
      );
      return withChildren(
        statement,
        parts.map((part) => (isTei(part, 'title', 'author') ? prepare(named(part)) : part)),
      );
    },
    witness(witness, { apply }) {
      const lists = childElements(witness, 'listWit');
      const own = witness.children.filter((child) => !isTei(child, 'listWit'));
      return [withSiglumApart(prepare(withChildren(witness, own))), apply(lists)];
    },
  });
}

function namesSeries(title: XmlElement): boolean {
  return attributeOf(title, 'level') === 's';
}

/** An author may be given under several names, and with the numbers of authority files. */
function named(element: XmlElement): XmlElement {
  const [name] = isTei(element, 'author') ? childElements(element, 'persName') : [];
  const content = (name ?? element).children.filter((child) => !isTei(child, 'idno'));
  return withChildren(element, content);
}

/** The list of sigla has a column for them, so each is put into a `print:siglum`. */
function withSiglumApart(witness: XmlElement): XmlElement {
  const siglum = markOf(witness, 'siglum') ?? '';
  const [first, ...rest] = witness.children;
  if (first?.kind === 'element' && textOf(first) === siglum) {
    return withChildren(witness, [printElement('siglum', {}, first.children), rest]);
  }
  return withChildren(witness, [printElement('siglum', {}, siglum), witness.children]);
}

/** The editor's words in each language, from which the stylesheet chooses. */
export function termTables(profile: Profile): XmlElement[] {
  return Object.entries(apparatusTerms(profile)).map(([code, terms]) =>
    printElement(
      'language',
      { code },
      Object.entries(terms).map(([key, words]) => printElement('term', { key }, words)),
    ),
  );
}
