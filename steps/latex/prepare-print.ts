import { createHash } from 'node:crypto';
import {
  attributeOf,
  createDocument,
  defineStep,
  descendants,
  option,
  PeciaError,
  resolvePath,
  rootElement,
  textOf,
  z,
  type StepContext,
  type XmlDocument,
  type XmlElement,
} from '../../engine/public.js';
import { Edition, preparePassage, prepareText, profileOption, tei, viewOption } from '../../tei/index.js';
import { fileName } from '../toolkit.js';
import { PERSONS, readAuthority, WORKS } from './prepare/authority.js';
import { markBlocks } from './prepare/blocks.js';
import { markDirection } from './prepare/direction.js';
import { pairBlocks } from './prepare/facing-pages.js';
import { printedHeader, termTables } from './prepare/header.js';
import { findImages } from './prepare/images.js';
import { buildIndex } from './prepare/indexes.js';
import { Labels } from './prepare/labels.js';
import { printElement, withPrintMarks } from './prepare/markup.js';
import { limitNesting } from './prepare/nesting.js';
import { addOrdinals } from './prepare/ordinals.js';
import { completeSource, printedText } from './prepare/printed-text.js';
import { readingOptions } from './prepare/reading-options.js';
import { labelEntries, labelPassages, labelReferences } from './prepare/references.js';
import { addSerialNumbers, withNumbering } from './prepare/serial-numbers.js';
import { layOutTables } from './prepare/tables.js';

const options = z.object({
  profile: profileOption,
  view: viewOption,
  kind: z.string().default('critical').describe('A critical text reports sic in the apparatus'),
  'name-list-file': option
    .path()
    .optional()
    .describe('A listPerson with the headings of the index of persons'),
  'work-list-file': option.path().optional().describe('A listBibl with the headings of the index of works'),
  'parallel-translation': z.boolean().default(false).describe('Whether a translation faces the text'),
  'translation-file': option.path().optional().describe('The translation; by default translation-<name>'),
  'reading-types': z.array(z.string()).default([]).describe('Further types of rdg that the stylesheet knows'),
});

type Options = z.output<typeof options>;

export const preparePrint = defineStep({
  name: 'prepare-print',
  description: 'Prepared TEI with the paragraphs, labels and indexes that the LaTeX stylesheets need',
  inputs: { source: { contentTypes: 'xml' } },
  outputs: { result: 'xml' },
  options,
  async run({ source }, settings, context) {
    const document = await completeSource(source.tree, context);
    const reading = await readingOptions(document, settings, source.property('schema'), context);
    const page = (whole: XmlDocument): XmlElement =>
      layOut(printedText(prepareText(whole, reading, context)), whole.baseUri, context);

    const { text, indexes } = labelOriginal(page(document), document, settings, context);
    const translation =
      settings['parallel-translation'] &&
      labelTranslation(page(await completeSource(readTranslation(document, settings, context), context)));
    const [left, right] = translation ? pairBlocks(text, translation, context) : [text];

    const view = settings.view ?? reading.profile.text.view;
    const edition = new Edition(document, context);
    const [header] = descendants(document, 'teiHeader');
    const root = tei(
      'TEI',
      { 'xml:lang': attributeOf(rootElement(document) ?? text, 'xml:lang') },
      header && printedHeader(header, (passage) => preparePassage(passage, edition, reading, context)),
      left,
      right && printElement('translation', {}, right),
      indexes,
      termTables(reading.profile),
    );
    return { result: createDocument(withPrintMarks(root, { view }), document.baseUri) };
  },
});

function layOut(text: XmlElement, baseUri: string | undefined, context: StepContext): XmlElement {
  const blocks = markBlocks(withNumbering(limitNesting(text, context)));
  return findImages(markDirection(layOutTables(blocks)), baseUri, context);
}

function labelOriginal(
  page: XmlElement,
  document: XmlDocument,
  settings: Options,
  context: StepContext,
): { text: XmlElement; indexes: XmlElement[] } {
  const text = addSerialNumbers(page);
  const labels = labelsFor(text, 'original');
  labelPassages(text, labels);
  const indexes = [
    buildIndex(text, PERSONS, readAuthority(PERSONS, document, settings['name-list-file'], context), labels),
    buildIndex(text, WORKS, readAuthority(WORKS, document, settings['work-list-file'], context), labels),
  ];
  return { text: addOrdinals(labels.apply(), labels.prefix), indexes };
}

/** A translation repeats the ids and the names of its original, so it adds nothing to the labels and indexes. */
function labelTranslation(text: XmlElement): XmlElement {
  const labels = labelsFor(text, 'translation');
  return addOrdinals(labels.apply(), labels.prefix);
}

function labelsFor(text: XmlElement, side: string): Labels {
  const prefix = createHash('sha256').update(side).update(textOf(text)).digest('hex').slice(0, 6);
  const labels = new Labels(text, prefix);
  labelReferences(text, labels);
  labelEntries(text, labels);
  return labels;
}

function readTranslation({ baseUri }: XmlDocument, settings: Options, context: StepContext): XmlDocument {
  const uri =
    settings['translation-file'] ?? (baseUri && resolvePath(`translation-${fileName(baseUri)}`, baseUri));
  if (uri && context.kindOf(uri) === 'file') return context.readXml(uri);
  throw new PeciaError({
    code: 'missing-translation',
    message: uri ? `the translation "${fileName(uri)}" does not exist` : 'the translation has no name',
    location: { uri: baseUri },
    help: 'put it beside the text, or name it with "translation-file"',
  });
}
