import {
  childElements,
  defineStep,
  option,
  PeciaError,
  rootElement,
  z,
  type StepContext,
} from '../../engine/public.js';
import { inTeiNamespace, isTei, profileFor, profileOption, viewOption } from '../../tei/index.js';
import { resolveUri } from '../toolkit.js';
import { Authority } from './prepare/authority.js';
import { findSources, renderSources } from './prepare/bibliography.js';
import { arrangeBook, withoutEmptyParts } from './prepare/book.js';
import { citedTags, insertCitations } from './prepare/citations.js';
import { locateGraphics } from './prepare/graphics.js';
import { buildIndexes } from './prepare/indexes.js';
import { isCat } from './prepare/markup.js';
import { resolveNames } from './prepare/names.js';
import { numberNotesAndFigures } from './prepare/numbering.js';
import { resolveReferences } from './prepare/references.js';
import { readSettings } from './prepare/settings.js';
import { precomposed, Texts } from './prepare/text.js';

export const prepareCatalogue = defineStep({
  name: 'prepare-catalogue',
  description:
    'Arranges a corpus of manuscript descriptions as a book, with names, citations and indexes filled in',
  inputs: { source: 'xml' },
  outputs: { result: 'xml' },
  options: z.object({
    settings: option.path().optional().describe('The settings; by default settings.xml beside the driver'),
    authority: option.path().optional().describe('The folder of authority records and label lists'),
    bibliography: option.path().optional().describe('A CSL-JSON file, or a folder of them'),
    style: option.path().optional().describe('A CSL style'),
    profile: profileOption,
    view: viewOption,
    'embed-images': z.boolean().default(true).describe('Put the images themselves in, not their paths'),
  }),
  async run({ source }, options, context) {
    const document = inTeiNamespace(source);
    const root = rootElement(document);
    if (!isTei(root, 'teiCorpus', 'TEI')) {
      throw new PeciaError({
        code: 'not-a-driver',
        message: 'a catalogue is made from a teiCorpus, or from one TEI manuscript description',
        location: root?.location ?? { uri: source.baseUri },
        help: 'give the driver as the input, and other files as parameters: -p settings=settings.xml',
      });
    }
    const corpus = precomposed(root);
    const profile = await profileFor(context, options.profile, document);
    const nearby = (...names: string[]): string | undefined => findBeside(source.baseUri, names, context);
    const settings = readSettings(options.settings ?? nearby('settings.xml'), context);
    const authority = await Authority.open(
      options.authority ?? nearby('authority', 'other'),
      corpus,
      profile.catalogue,
      context,
    );
    const files = findSources(options, settings, nearby('bibliography.json', 'bibliography'), context);
    const sources = await renderSources(citedTags(corpus), files, context);

    let book = arrangeBook(corpus, new Texts(corpus, profile, options.view, context), settings, authority);
    book = resolveNames(book, authority);
    book = insertCitations(book, sources);
    book = await locateGraphics(book, { base: source.baseUri, embed: options['embed-images'] }, context);
    book = numberNotesAndFigures(book);
    book = buildIndexes(book, corpus, settings, authority);
    book = resolveReferences(withoutEmptyParts(book), corpus, profile.catalogue, context);
    authority.reportUnknown();
    if (childElements(book).every((part) => isCat(part, 'titleStmt'))) {
      throw new PeciaError({
        code: 'empty-catalogue',
        message: 'there is nothing to print: each part is either empty or switched off',
        location: corpus.location,
        help: 'check <orderOfParts> in the settings',
      });
    }
    return { result: book };
  },
});

function findBeside(driver: string | undefined, names: string[], context: StepContext): string | undefined {
  if (!driver?.startsWith('file:')) return undefined;
  return names.map((name) => resolveUri(name, driver)).find((uri) => context.kindOf(uri) !== undefined);
}
