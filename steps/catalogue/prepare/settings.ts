import {
  childElements,
  PeciaError,
  rootElement,
  type StepContext,
  type XmlElement,
} from '../../../engine/public.js';
import { suggestFrom } from '../../toolkit.js';
import { wordsOf } from './markup.js';

/** The groups of switches, spelt as in settings.xml, each in its default order. */
const SWITCHES = {
  orderOfParts: [
    ...['PDFbookmarks', 'titlePage', 'tableofcontents', 'aknowledgments', 'listofimages'],
    ...['introduction', 'bibliography', 'catalogue', 'indexes', 'images'],
  ],
  cataloguesSettings: ['groupByRepository'],
  catalogueEntries: [
    ...['header', 'shelfmark', 'history', 'contents', 'objectDesc', 'collation', 'additions'],
    ...['binding', 'layout', 'hands', 'decorations', 'additional', 'URI'],
  ],
  contentsStructure: ['incipit', 'explicit', 'note'],
  indexes: ['persons', 'places', 'works', 'subjects', 'keywords', 'languages'],
} as const;

const VALUES = [
  ...['format', 'localPrefix', 'zotero', 'zstyle', 'levelsOfContents'],
  ...['contentsExceptions', 'additionsExceptions', 'keywordsExceptions'],
] as const;

type Group = keyof typeof SWITCHES;
export type Switch<G extends Group> = (typeof SWITCHES)[G][number];

/** For each group, the switches that are on, in the order of printing. */
type Switches = { readonly [G in Group]: readonly Switch<G>[] };

export interface Settings extends Switches {
  readonly format: 'book' | 'article';
  readonly localPrefix: string;
  /** As elements, since they name files relative to the settings and may need reporting. */
  readonly zotero: XmlElement | undefined;
  readonly zstyle: XmlElement | undefined;
  readonly levelsOfContents: number;
  readonly contentsExceptions: ReadonlySet<string>;
  readonly additionsExceptions: ReadonlySet<string>;
  readonly keywordsExceptions: ReadonlySet<string>;
}

/** Reads settings.xml. A group that is absent, or the whole file, is switched on throughout. */
export function readSettings(uri: string | undefined, context: StepContext): Settings {
  const root = uri === undefined ? undefined : rootElement(context.readXml(uri));
  if (root && root.name.local !== 'settings') {
    throw new PeciaError({
      code: 'invalid-settings',
      message: `the root of a settings file is <settings>, not <${root.name.local}>`,
      location: root.location,
    });
  }
  const given = root ? knownChildren(root, [...Object.keys(SWITCHES), ...VALUES], context) : [];
  const find = (name: string): XmlElement | undefined => given.find((child) => child.name.local === name);
  const filled = (name: string): XmlElement | undefined => (wordsOf(find(name)) ? find(name) : undefined);
  const list = (name: string): Set<string> => new Set(wordsOf(find(name)).match(/[^\s,]+/g));
  const switches = <G extends Group>(name: G): readonly Switch<G>[] => {
    const group = find(name);
    return group ? (switchedOn(group, SWITCHES[name], context) as Switch<G>[]) : SWITCHES[name];
  };
  return {
    format: readFormat(find('format'), context),
    localPrefix: wordsOf(find('localPrefix')),
    zotero: filled('zotero'),
    zstyle: filled('zstyle'),
    orderOfParts: switches('orderOfParts'),
    cataloguesSettings: switches('cataloguesSettings'),
    catalogueEntries: switches('catalogueEntries'),
    contentsStructure: switches('contentsStructure'),
    indexes: switches('indexes'),
    levelsOfContents: readLevels(filled('levelsOfContents')),
    contentsExceptions: list('contentsExceptions'),
    additionsExceptions: list('additionsExceptions'),
    keywordsExceptions: list('keywordsExceptions'),
  };
}

function knownChildren(parent: XmlElement, known: readonly string[], context: StepContext): XmlElement[] {
  return childElements(parent).filter(({ name, location }) => {
    if (known.includes(name.local)) return true;
    context.warn({
      code: 'unknown-setting',
      message: `<${parent.name.local}> has no setting <${name.local}>`,
      location,
      help: suggestFrom(name.local, known),
    });
    return false;
  });
}

function switchedOn(group: XmlElement, known: readonly string[], context: StepContext): string[] {
  const on = knownChildren(group, known, context).filter((setting) => {
    const value = wordsOf(setting);
    if (!['yes', 'no', ''].includes(value)) {
      context.warn({
        code: 'invalid-settings',
        message: `<${setting.name.local}> is "${value}", which counts as "no"`,
        location: setting.location,
        help: 'write "yes" or "no"',
      });
    }
    return value === 'yes';
  });
  return [...new Set(on.map(({ name }) => name.local))];
}

function readFormat(setting: XmlElement | undefined, context: StepContext): Settings['format'] {
  const value = wordsOf(setting);
  if (!setting || value === 'book') return 'book';
  if (value !== 'article') {
    context.warn({
      code: 'invalid-settings',
      message: `<format> is "${value}", which counts as "article"`,
      location: setting.location,
      help: 'write "book" or "article"',
    });
  }
  return 'article';
}

function readLevels(setting: XmlElement | undefined): number {
  const value = wordsOf(setting);
  if (!setting || value === 'all') return Infinity;
  if (/^\d+$/.test(value)) return Number(value);
  throw new PeciaError({
    code: 'invalid-settings',
    message: `<levelsOfContents> is "${value}"`,
    location: setting.location,
    help: 'write "all", or the deepest level of msItem to print, such as 2',
  });
}
