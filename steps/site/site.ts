import { posix } from 'node:path';
import { z, type Document, type JsonValue } from '../../engine/public.js';
import type { Labels } from '../../tei/index.js';

export const viewOption = z
  .enum(['reading', 'apparatus'])
  .default('reading')
  .describe('The view of the text');

export type View = z.output<typeof viewOption>;

export type Folder = View | 'home' | 'variants';

/** What every page must know of the site. It holds nothing that changes when a text is edited. */
export type Site = {
  readonly title: string;
  readonly language: string;
  readonly labels: Labels;
  /** Paths below the innermost folder that holds them all; each is empty or ends in a slash. */
  readonly folders: Readonly<Record<Folder, string>>;
  /** The style sheets, below the home folder. */
  readonly css: readonly string[];
  readonly search: boolean;
};

/** The site, from the port that `describe-site` feeds. */
export function asSite(json: JsonValue): Site {
  return json as Site;
}

/** The relative URL from a page in one folder to a file in another, or to that folder. */
export function linkTo({ folders }: Site, from: Folder, to: Folder, file = '', id?: string): string {
  const folder = from === to ? '' : posix.relative(`/${folders[from]}`, `/${folders[to]}`);
  const path = folder ? `${folder}/${file}` : file;
  return path.split('/').map(encodeURIComponent).join('/') + (id ? `#${encodeURIComponent(id)}` : '');
}

/** Gives a document its place in the site: `path` is for `store-all`, and `folder` for the link check. */
export function placed(document: Document, site: Site, folder: Folder, path: string): Document {
  return document.withProperties({ folder: site.folders[folder], path });
}

/** A property that the steps of the site give their documents. */
export function propertyOf(document: Document, name: 'folder' | 'path' | 'token' | 'page' | 'batch'): string {
  const value = document.property(name);
  return typeof value === 'string' ? value : '';
}
