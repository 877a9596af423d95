import { attributeOf, defineStep, Document, walk, z, type XmlElement } from '../../engine/index.js';
import { profileFor, profileOption, witnessOf } from '../../tei/index.js';
import { anyClass, hasClass, textPages } from './pages/rendered.js';
import { asSite, linkTo, propertyOf, type Site, type View } from './site.js';
import { appendTo, batchOf } from './variants/groups.js';
import { isLeftOut, lineContent } from './variants/line-content.js';
import type { LineText, Readings } from './variants/readings.js';

interface RenderedLine {
  readonly element: XmlElement;
  readonly n: string;
  readonly href: string;
  /** Whether a change lies in it or around it. */
  readonly changed: boolean;
}

const CHANGE = anyClass('appnote', 'affected', 'in-span');

export const extractReadings = defineStep({
  name: 'extract-readings',
  description: 'Takes the numbered lines from the rendered pages of a witness, in batches by their numbers',
  internal: true,
  inputs: {
    source: { contentTypes: 'xml', description: 'The transcript' },
    reading: { contentTypes: 'html', sequence: true },
    apparatus: { contentTypes: 'html', sequence: true },
    site: 'json',
  },
  outputs: {
    result: {
      contentTypes: 'json',
      sequence: true,
      description: 'Each has the properties "batch" and "token"',
    },
  },
  options: z.object({ profile: profileOption }),
  async run({ source, reading, apparatus, site: json }, { profile }, context) {
    const site = asSite(json);
    const { compare } = (await profileFor(context, profile)).site;
    const token = propertyOf(source, 'token');
    const { sigil = token, headNote } = witnessOf(source) ?? {};

    const edited = findLines(reading, site, 'reading').map(({ element, n, href }): LineText => {
      const { html, text } = lineContent(element);
      if (text === '') return { n, href, html: '' };
      return compare === 'markup' || text === html ? { n, href, html } : { n, href, html, key: text };
    });
    const unedited = findLines(apparatus, site, 'apparatus');
    // A verse with several parts is shown whole, even if only one of them was changed.
    const changedNumbers = new Set(unedited.filter((line) => line.changed).map((line) => line.n));
    const changed = unedited
      .filter(({ n }) => changedNumbers.has(n))
      .map(({ element, n, href }): LineText => ({ n, href, html: lineContent(element).html }));

    const [editedIn, changedIn] = [inBatches(edited), inBatches(changed)];
    const result = [...new Set([...editedIn.keys(), ...changedIn.keys()])].map((batch) => {
      const lines = { edited: editedIn.get(batch) ?? [], changed: changedIn.get(batch) ?? [] };
      const readings: Readings = { sigil, token, headNote, ...lines };
      return Document.json(readings).withProperties({ batch, token });
    });
    return { result };
  },
});

function findLines(pages: readonly Document[], site: Site, view: View): RenderedLine[] {
  const lines: RenderedLine[] = [];
  for (const { page, text } of textPages(pages)) {
    const file = linkTo(site, 'variants', view, propertyOf(page, 'path'));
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

/** A line with several numbers is filed under each. */
function inBatches(lines: readonly LineText[]): Map<string, LineText[]> {
  const batches = new Map<string, LineText[]>();
  for (const line of lines) {
    for (const batch of new Set(line.n.split(' ').map(batchOf))) appendTo(batches, batch, line);
  }
  return batches;
}
