import { Document, PeciaError, rewrite, withChildren, type XmlComment } from '../../../engine/public.js';
import { escapeAttribute, serializeToString } from '../../toolkit.js';
import { propertyOf } from '../site.js';
import { holdsText, textElement } from './rendered.js';

/** The property of a serialized page that says where the content of its text element begins and ends. */
const TEXT_RANGE = 'text-range';

const EDGE: XmlComment = { kind: 'comment', value: 'pecia:text' };

/** What the stylesheet made of `page`, with that page's name and place. */
export function namedPage(rendered: Document | undefined, page: Document): Document {
  if (rendered?.kind !== 'html' && rendered?.kind !== 'xml') {
    throw new PeciaError({
      code: 'no-page',
      message: `the stylesheet must make one HTML document of ${propertyOf(page, 'path')}`,
      help: 'let it import pecia:stylesheets/html/site.xsl',
    });
  }
  return Document.xml(rendered.tree, { contentType: 'text/html', properties: page.properties });
}

/** Each block ends a line of the file, so that the pages can be searched and compared with ordinary tools. */
export function serializePage(page: Document): Document {
  const slot = textElement(page);
  const tree = rewrite(page.tree, {
    '*': (element, { copy }) =>
      element === slot ? withChildren(slot, [EDGE, slot.children, EDGE]) : copy(element),
  });
  const html = serializeToString(Document.xml(tree, page)).replace(
    /<\/(?:div|p|h\d|li|tr|head|header|nav)>/g,
    '$&\n',
  );
  const [before = '', text = '', after = ''] = html.split(`<!--${EDGE.value}-->`);
  const range = slot ? [before.length, before.length + text.length] : [];
  return Document.text(`${before}${text}${after}\n`, { properties: page.properties }).withProperties({
    [TEXT_RANGE]: range,
  });
}

/** Puts the text of each section into the whole-text page. All of them are serialized, so none is read twice. */
export function withSections(whole: Document, pages: readonly Document[]): Document {
  const [start, end] = rangeOf(whole);
  if (start === undefined) return whole;
  const sections = pages.filter(holdsText).map((page) => {
    const [from = 0, to = 0] = rangeOf(page);
    const file = escapeAttribute(encodeURIComponent(propertyOf(page, 'path')));
    return `<div data-file="${file}">${page.text.slice(from, to)}</div>\n`;
  });
  return Document.text([whole.text.slice(0, start), ...sections, whole.text.slice(end)].join(''), whole);
}

function rangeOf(page: Document): readonly number[] {
  return page.property(TEXT_RANGE) as number[];
}
