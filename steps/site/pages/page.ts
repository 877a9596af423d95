import { Document, type XmlContent, type XmlElement } from '../../../engine/public.js';
import { pecia } from '../../../tei/index.js';
import { linkTo, placed, type Folder, type Site } from '../site.js';

/** `text` is a witness that is not split; `whole` is the page that the sections are put into. */
export type PageKind = 'text' | 'contents' | 'section' | 'whole' | 'witnesses' | 'search';

export interface Page {
  readonly kind: PageKind;
  readonly folder: Folder;
  readonly file: string;
  /** From the most particular to the most general; the site's own title is added. */
  readonly titles: readonly string[];
}

/** What the stylesheet gets for one HTML file: a `pecia:page` that holds all it needs. */
export function createPage(
  site: Site,
  { kind, folder, file, titles }: Page,
  ...content: XmlContent[]
): Document {
  const home = (path: string): string => linkTo(site, folder, 'home', path);
  const page = pecia(
    'page',
    { kind, view: folder, language: site.language, title: [...titles, site.title].join(' · ') },
    pecia('labels', site.labels),
    site.css.map((path) => link('stylesheet', home(path))),
    link('script', home('assets/edition.js')),
    link('home', home('index.html'), site.title),
    site.search && link('search', home('search.html')),
    content,
  );
  return placed(Document.xml(page), site, folder, file).withProperties({ page: kind });
}

export function link(rel: string, href: string, label?: string): XmlElement {
  return pecia('link', { rel, href }, label);
}
