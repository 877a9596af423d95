import { createHash } from 'node:crypto';
import {
  attributeOf,
  createDocument,
  defineStep,
  descendants,
  fileName,
  option,
  PeciaError,
  resolvePath,
  rootElement,
  textOf,
  z,
  type StepContext,
  type XmlDocument,
  type XmlElement,
} from '../../engine/index.js';
import { toParallelSegmentation } from '../../tei/apparatus/linking.js';
import { tei } from '../../tei/tei.js';
import type { Warn } from '../../tei/warn.js';
import { PERSONS, readAuthority, WORKS } from './prepare/authority.js';
import { markBlocks } from './prepare/blocks.js';
import { joinChainedEntries } from './prepare/chains.js';
import { markDirection } from './prepare/direction.js';
import { pairBlocks } from './prepare/facing-pages.js';
import { findImages } from './prepare/images.js';
import { buildIndex } from './prepare/indexes.js';
import { Labels } from './prepare/labels.js';
import { addLemmas } from './prepare/lemmas.js';
import { printElement } from './prepare/markup.js';
import { markMilestones } from './prepare/milestones.js';
import { limitNesting } from './prepare/nesting.js';
import { completeSource, printedText } from './prepare/printed-text.js';
import { checkReadingTypes } from './prepare/reading-types.js';
import { correctionsAsEntries, normalizeEntries } from './prepare/readings.js';
import { labelEntries, labelPassages, resolveReferences } from './prepare/references.js';
import { addSerialNumbers } from './prepare/serial-numbers.js';
import { tidySpacing } from './prepare/spacing.js';
import { numberStructure } from './prepare/structure-numbers.js';
import { layOutTables } from './prepare/tables.js';
import { numberVerses } from './prepare/verse-numbers.js';

const options = z.object({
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
  description: 'Works out blocks, blanks, lemmas, numbers, labels and indexes for the LaTeX stylesheets',
  inputs: { source: 'xml' },
  outputs: { result: 'xml' },
  options,
  async run({ source }, settings, context) {
    const warn: Warn = (problem) => context.warn(problem);
    const document = await completeSource(source, context);
    const { text, indexes } = prepareText(document, settings, context, true);
    const [header] = descendants(document, 'teiHeader');
    const translation =
      settings['parallel-translation'] &&
      (await completeSource(readTranslation(source, settings, context), context));
    const [left, right] = translation
      ? pairBlocks(text, prepareText(translation, settings, context, false).text, warn)
      : [text];
    const facing = right && printElement('translation', {}, right);
    const language = attributeOf(rootElement(document) ?? text, 'xml:lang');
    const root = tei('TEI', { 'xml:lang': language }, header && tidySpacing(header), left, facing, indexes);
    return { result: createDocument(root, source.baseUri) };
  },
});

function prepareText(
  document: XmlDocument,
  settings: Options,
  context: StepContext,
  isOriginal: boolean,
): { text: XmlElement; indexes: XmlElement[] } {
  const warn: Warn = (problem) => context.warn(problem);
  let text = limitNesting(normalizeEntries(printedText(toParallelSegmentation(document, warn))), warn);
  checkReadingTypes(text, settings['reading-types'], warn);
  if (settings.kind !== 'diplomatic') text = correctionsAsEntries(text);
  text = numberStructure(joinChainedEntries(text), warn);
  text = tidySpacing(markMilestones(markBlocks(text)));
  text = markDirection(layOutTables(text));
  text = findImages(numberVerses(text), document.baseUri, context);
  if (isOriginal) text = addSerialNumbers(text);

  const prefix = createHash('sha256')
    .update(`${isOriginal}${textOf(text)}`)
    .digest('hex')
    .slice(0, 6);
  const labels = new Labels(text, prefix);
  const ids = new Set(descendants(document).flatMap((element) => attributeOf(element, 'xml:id') ?? []));
  resolveReferences(text, ids, labels, warn);
  labelEntries(text, labels);
  // A translation repeats the ids and the names of its original.
  if (isOriginal) labelPassages(text, labels);
  const lists = [
    [PERSONS, settings['name-list-file']],
    [WORKS, settings['work-list-file']],
  ] as const;
  const indexes = (isOriginal ? lists : []).map(([kind, list]) =>
    buildIndex(text, kind, readAuthority(kind, document, list, context), labels),
  );
  return { text: addLemmas(labels.apply(), prefix), indexes };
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
