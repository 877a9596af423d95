import {
  defineStep,
  descendants,
  Document,
  option,
  textOf,
  z,
  type XmlDocument,
} from '../../engine/public.js';
import { labelsFor, profileFor, profileOption } from '../../tei/index.js';
import { asFolder, findFiles, relativePath, resolveUri } from '../toolkit.js';
import { placed, type Site } from './site.js';

export const describeSite = defineStep({
  name: 'describe-site',
  description: 'Gathers what all pages of a site share: its title, labels, folders, style sheets and scripts',
  internal: true,
  inputs: { source: { contentTypes: 'xml', description: 'The witness list' } },
  outputs: {
    result: { contentTypes: 'json', description: 'For the port "site" of other steps' },
    assets: { contentTypes: 'any', sequence: true, description: 'The files to store in the home folder' },
  },
  options: z.object({
    home: option.path().describe('The folder of the witness list'),
    reading: option.path().describe('The folder of the reading text'),
    apparatus: option.path().describe('The folder of the inline apparatus'),
    variants: option.path().describe('The folder of the variants'),
    title: z.string().optional().describe('The name of the edition'),
    css: option.path().optional().describe('A CSS file, or a folder with CSS files and what they use'),
    search: z.boolean().default(true).describe('Whether the site has a search page'),
    profile: profileOption,
  }),
  async run({ source }, { home, reading, apparatus, variants, title, css, search, profile }, context) {
    const settings = (await profileFor(context, profile)).site;
    const labels = { ...labelsFor(settings.language), ...settings.labels };
    const filesIn = (from: string, folder: string): { uri: string; path: string }[] =>
      findFiles(context, from, ['**']).map(({ uri, path }) => ({ uri, path: folder + path }));
    const files = [
      ...filesIn(resolveUri('pecia:stylesheets/html/assets/'), 'assets/'),
      ...(css === undefined ? [] : filesIn(css, 'assets/custom/')),
    ];

    const root = commonFolder([home, reading, apparatus, variants]);
    const below = (folder: string): string => relativePath(root, asFolder(folder));
    const site: Site = {
      title: title ?? settings.title ?? sharedTitle(source.tree) ?? labels.edition,
      language: settings.language,
      labels,
      folders: {
        home: below(home),
        reading: below(reading),
        apparatus: below(apparatus),
        variants: below(variants),
      },
      css: files.map(({ path }) => path).filter((path) => /^assets\/(custom\/)?[^/]+\.css$/i.test(path)),
      search,
    };
    const assets = files.map(({ uri, path }) => {
      const file = context.readDocument(uri, { contentType: 'application/octet-stream', lazy: true });
      return placed(file, site, 'home', path);
    });
    return { result: Document.json(site), assets };
  },
});

function commonFolder(folders: readonly string[]): string {
  const [first = [], ...others] = folders.map((folder) => asFolder(folder).split('/').slice(0, -1));
  const parting = first.findIndex((name, index) => others.some((other) => other[index] !== name));
  return `${first.slice(0, parting < 0 ? undefined : parting).join('/')}/`;
}

/** Witnesses that all bear one title are an edition of that work. */
function sharedTitle(list: XmlDocument): string | undefined {
  const [title, ...others] = new Set(descendants(list, 'title').map(textOf));
  return others.length === 0 ? title : undefined;
}
