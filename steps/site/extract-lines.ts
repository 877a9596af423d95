import { attributeOf, defineStep, Document, walk, z, type XmlElement } from '../../engine/public.js';
import { profileFor, profileOption, type Profile } from '../../tei/index.js';
import { anyClass, hasClass, textPages } from './pages/rendered.js';
import { asSite, linkTo, propertyOf, viewOption, type Site, type View } from './site.js';
import { isLeftOut, lineContent } from './variants/line-content.js';
import type { LineText } from './variants/readings.js';

interface RenderedLine {
  readonly element: XmlElement;
  readonly n: string;
  readonly href: string;
  /** Whether a change lies in it or around it. */
  readonly changed: boolean;
}

const CHANGE = anyClass('appnote', 'affected', 'in-span');

export const extractLines = defineStep({
  name: 'extract-lines',
  description: 'Takes the numbered lines from one rendered page, for extract-readings',
  internal: true,
  inputs: { source: { contentTypes: 'html' }, site: 'json' },
  outputs: { result: 'json' },
  options: z.object({ view: viewOption, profile: profileOption }),
  async run({ source, site }, { view, profile }, context) {
    const lines = linesOf(source, view, asSite(site), await profileFor(context, profile));
    return { result: Document.json(lines) };
  },
});

/** Of the reading text all numbered lines, and of the inline apparatus those that were changed. */
export function linesOf(page: Document, view: View, site: Site, profile: Profile): LineText[] {
  const lines = findLines(page, view, site);
  if (view === 'reading') return lines.map((line) => edited(line, profile));
  // A verse with several parts is shown whole, even if only one of them was changed.
  const changedNumbers = new Set(lines.filter((line) => line.changed).map((line) => line.n));
  return lines
    .filter(({ n }) => changedNumbers.has(n))
    .map(({ element, n, href }) => ({ n, href, html: lineContent(element).html }));
}

function edited({ element, n, href }: RenderedLine, { site }: Profile): LineText {
  const { html, text } = lineContent(element);
  if (text === '') return { n, href, html: '' };
  return site.compare === 'markup' || text === html ? { n, href, html } : { n, href, html, key: text };
}

function findLines(page: Document, view: View, site: Site): RenderedLine[] {
  const lines: RenderedLine[] = [];
  const file = linkTo(site, 'variants', view, propertyOf(page, 'path'));
  for (const { text } of textPages([page])) {
    walk(text, (element, ancestors) => {
      if (element.kind !== 'element') return false;
      const n = attributeOf(element, 'data-n');
      if (n === undefined) return !isLeftOut(element);
      const id = attributeOf(element, 'id');
      const href = id === undefined ? file : `${file}#${encodeURIComponent(id)}`;
      const changed = view === 'apparatus' && (ancestors.some(isChange) || holdsChange(element));
      lines.push({ element, n, href, changed });
      return true;
    });
  }
  return lines;
}

function isChange(element: XmlElement): boolean {
  return hasClass(element, CHANGE);
}

function holdsChange(element: XmlElement): boolean {
  return (
    isChange(element) || element.children.some((child) => child.kind === 'element' && holdsChange(child))
  );
}
