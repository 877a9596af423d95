import {
  childElements,
  rewrite,
  withAttribute,
  withChildren,
  type XmlContent,
  type XmlElement,
} from '../../../engine/public.js';
import { isTei, markOf, pecia, plainLine } from '../../../tei/index.js';
import { nameIn } from './attributes.js';

/** Prepared TEI as a page has it: without its data, and with each number and siglum written out. */
export function shownIn(text: XmlElement): XmlElement {
  return rewrite(text, {
    '*'(source, { copy, parent }) {
      if (markOf(source, 'role') === 'data') return undefined;
      const element = isTei(source, 'graphic') ? described(copy(source), source, parent) : copy(source);
      const label = isTei(element, 'locus') ? siglumOf(element) : numberOf(element);
      return label ? withChildren(element, [label, element.children]) : element;
    },
  });
}

/** The number bears the anchor for the citation, since its element may have an id already. */
function numberOf(element: XmlElement): XmlContent {
  const [number, citation] = [markOf(element, 'number'), markOf(element, 'citation')];
  if ((number ?? citation) === undefined) return undefined;
  const id = citation && `at${citation.replaceAll(' ', '_')}`;
  if (number === undefined) return pecia('label', { class: 'generated-text', id });
  // A line or milestone may begin within a word.
  const blank = isTei(element, 'lb', 'milestone') ? '' : ' ';
  const siglum = markOf(element, 'siglum');
  return pecia('label', { class: 'unit-number generated-text', id }, siglum && `${siglum} `, number, blank);
}

function siglumOf(locus: XmlElement): XmlContent {
  const siglum = markOf(locus, 'siglum');
  return siglum && pecia('label', { class: 'generated-text' }, `${siglum} `);
}

/** The `desc` of an image is data, but a reader who cannot see the image needs it. */
function described(graphic: XmlElement, source: XmlElement, parent: XmlElement | undefined): XmlElement {
  const description = childElements(source, 'desc')[0] ?? (parent && childElements(parent, 'figDesc')[0]);
  return withAttribute(graphic, nameIn('pecia', 'alt'), description && plainLine(description));
}
