import {
  attributeOf,
  rewrite,
  walk,
  withAttribute,
  type Document,
  type XmlContent,
  type XmlElement,
} from '../../../engine/public.js';
import { pecia } from '../../../tei/index.js';
import { pageAnchor } from '../html/anchors.js';
import { nameIn } from '../html/attributes.js';
import { MARK } from '../marks.js';
import { linkTo, type Site, type View } from '../site.js';
import { formatRange, type Entry, type Outline } from './outline.js';
import { createPage, link, type PageKind } from './page.js';
import { partition, type Section } from './partition.js';
import type { Summary } from './summary.js';

export type Heading = Pick<Summary, 'sigil' | 'token' | 'title' | 'headNote'>;

/** The pages of one witness in one view. */
export class WitnessPages {
  /** The file of each numbered page of the source, in document order. */
  readonly pageFiles = new Map<string, string>();
  readonly #sections: readonly Section[];
  readonly #fileOfId = new Map<string, string>();
  readonly #idOfMark = new Map<string, string>();
  /** For each section, the entries from the outermost down to its own. */
  readonly #trails = new Map<number, readonly Entry[]>();
  #hasLinks = false;

  constructor(
    private readonly text: XmlElement,
    private readonly outline: Outline,
    private readonly witness: Heading,
    private readonly site: Site,
    private readonly view: View,
  ) {
    this.#sections = partition(text);
    if (this.#sections.length === 0) this.#locate(text, this.#file());
    for (const { number, text } of this.#sections) this.#locate(text, this.#file(number));
    this.#follow(outline.entries, []);
  }

  documents(): Document[] {
    if (this.#sections.length === 0)
      return [this.#page('text', this.#file(), [], pecia('text', {}, this.text))];
    const contents = link('contents', this.#href(this.#file()));
    const whole = link('whole', this.#href(this.#file('all')));
    const sections = link('sections', this.#href(this.#file(this.#sections[0]?.number)));
    const outline = pecia('outline', {}, this.#entries(this.outline.entries));
    return [
      this.#page('contents', this.#file(), [], [whole, outline]),
      ...this.#sections.map((section, index) => this.#section(section, index, [contents, whole])),
      this.#page(
        'whole',
        this.#file('all'),
        [this.site.labels['whole-text']],
        [contents, sections, pecia('text')],
      ),
    ];
  }

  #section({ number, text }: Section, index: number, links: XmlContent): Document {
    const file = this.#file(number);
    const neighbour = (rel: string, other: Section | undefined): XmlContent =>
      other && link(rel, this.#href(this.#file(other.number)), this.#label(other.number));
    const trail = this.#trails.get(number)?.slice(0, -1) ?? [];
    return this.#page(
      'section',
      file,
      [this.#label(number)],
      [
        links,
        neighbour('prev', this.#sections[index - 1]),
        neighbour('next', this.#sections[index + 1]),
        trail.map((entry) => link('up', this.#entryHref(entry), entry.label)),
        pecia('section', { n: number }, this.#label(number)),
        pecia('text', {}, this.#hasLinks ? this.#withLinksAcross(text, file) : text),
      ],
    );
  }

  #page(kind: PageKind, file: string, titles: readonly string[], content: XmlContent): Document {
    const { site, view, witness } = this;
    const { sigil, token, title, headNote } = witness;
    const page = createPage(
      site,
      { kind, folder: view, file, titles: [...titles, sigil] },
      link('reading', linkTo(site, view, 'reading', file)),
      link('apparatus', linkTo(site, view, 'apparatus', file)),
      view === 'reading' && link('variants', linkTo(site, view, 'variants') || './'),
      pecia('witness', { sigil, title: title === site.title ? undefined : title }, headNote),
      content,
    );
    return page.withProperties({ token });
  }

  #entries(entries: readonly Entry[]): XmlElement[] {
    return entries.map((entry) => {
      const { label, range } = entry;
      const attributes = { href: this.#entryHref(entry), label, lines: range && formatRange(range) };
      return pecia('division', attributes, this.#entries(entry.entries));
    });
  }

  /** A section is entered at the top of its file, where the headings of the divs around it stand. */
  #entryHref({ section, mark }: Entry): string {
    if (section !== undefined) return this.#href(this.#file(section));
    const id = this.#idOfMark.get(mark);
    return this.#href(this.#fileOfId.get(id ?? '') ?? this.#file('all'), id);
  }

  #withLinksAcross(text: XmlElement, file: string): XmlElement {
    const name = nameIn('pecia', 'href');
    return rewrite(text, {
      '*': (element, { copy }) => {
        const href = attributeOf(element, name);
        const target = href?.startsWith('#')
          ? this.#fileOfId.get(decodeURIComponent(href.slice(1)))
          : undefined;
        if (target === undefined || target === file) return copy(element);
        return withAttribute(copy(element), name, `${this.#href(target)}${href ?? ''}`);
      },
    });
  }

  #locate(text: XmlElement, file: string): void {
    const [idName, hrefName] = [nameIn('html', 'id'), nameIn('pecia', 'href')];
    walk(text, (element) => {
      if (element.kind !== 'element') return;
      this.#hasLinks ||= attributeOf(element, hrefName) !== undefined;
      const id = attributeOf(element, idName);
      if (id === undefined) return;
      this.#fileOfId.set(id, file);
      const mark = attributeOf(element, MARK.id);
      if (mark !== undefined) this.#idOfMark.set(mark, id);
      const page = attributeOf(element, MARK.page);
      if (page !== undefined && id === pageAnchor(page)) this.pageFiles.set(page, file);
    });
  }

  #follow(entries: readonly Entry[], trail: readonly Entry[]): void {
    for (const entry of entries) {
      if (entry.section === undefined) this.#follow(entry.entries, [...trail, entry]);
      else this.#trails.set(entry.section, [...trail, entry]);
    }
  }

  #label(section: number): string {
    return this.#trails.get(section)?.at(-1)?.label ?? String(section);
  }

  #file(part?: number | 'all'): string {
    return part === undefined ? `${this.witness.token}.html` : `${this.witness.token}.${part}.html`;
  }

  #href(file: string, id?: string): string {
    return linkTo(this.site, this.view, this.view, file, id);
  }
}
