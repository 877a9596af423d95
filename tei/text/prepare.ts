import {
  attributeOf,
  createDocument,
  rootElement,
  withChildren,
  type XmlDocument,
  type XmlElement,
} from '../../engine/index.js';
import { joinChainedEntries } from '../apparatus/chains.js';
import { composeEntries } from '../apparatus/compose.js';
import { toParallelSegmentation } from '../apparatus/linking.js';
import { bracketChanges, correctionsAsEntries, normalizeEntries } from '../apparatus/normalize.js';
import { markAntilabes } from '../edits/antilabes.js';
import { applyEdits } from '../edits/apply.js';
import { normalizeCharacters } from '../edits/characters.js';
import { markDamage, markEdits } from '../edits/marked.js';
import { proseToLines } from '../edits/prose-to-lines.js';
import { tidyPunctuation } from '../edits/punctuation.js';
import { termsFor } from '../labels/labels.js';
import { wordDescriptions } from '../metadata/manuscripts.js';
import { nameFolios } from '../numbering/folios.js';
import { addNumbers } from '../numbering/numbers.js';
import { numberQuestions } from '../numbering/questions.js';
import { numberVerses } from '../numbering/verses.js';
import { Edition, type FileReader } from '../pointers/edition.js';
import { resolveReferences } from '../pointers/references.js';
import type { Profile } from '../profile/schema.js';
import { NO_ELEMENT } from '../profile/syntax.js';
import { addSigns } from '../signs/signs.js';
import { inTeiNamespace, tei } from '../tei.js';
import { counting, type Warn } from '../warn.js';
import { settleBreaks } from './breaks.js';
import { fillCopies } from './copies.js';
import { settleElements } from './elements.js';
import { markOf, withMarks } from './marks.js';
import { attachNotes } from './notes.js';
import { joinParts } from './parts.js';
import type { Preparation } from './preparation.js';
import { settleSpacing } from './spacing.js';
import { survey } from './survey.js';
import { normaliseTcpGlyphs } from './tcp-glyphs.js';
import { CHOICES, VIEWS, type View, type ViewSettings } from './view.js';

export interface PrepareOptions extends Partial<ViewSettings> {
  readonly profile: Profile;
  /** What the output shows if neither `view` nor the profile names one; by default the normalised view. */
  readonly usual?: ViewSettings;
  /** Put each `corr` into the text and its `sic` into the apparatus, where the view prefers corrections. */
  readonly correctionsAsEntries?: boolean;
  /** Give each verse of a poem or play its `pecia:verse`. */
  readonly countsVerses?: boolean;
}

/** What preparing needs of a step's context. */
export type PrepareContext = FileReader & { warn: Warn };

const CHANGES = ['add', 'del', 'subst', 'restore'];
const CHANGES_BY_POINTER = ['addSpan', 'delSpan', 'modSpan', 'transpose', 'undo', 'redo', 'alt'];

/** Settles every editorial question of a document for one view. A document that is prepared stays as it is. */
export function prepareText(
  source: XmlDocument,
  options: PrepareOptions,
  context: PrepareContext,
): XmlDocument {
  const root = rootElement(source);
  if (!root || markOf(root, 'view')) return source;
  const edition = new Edition(source, context);
  return prepare(edition.document, edition, options, context);
}

/** The same for one element of a document, such as a title or the `msDesc` in its header. */
export function preparePassage(
  passage: XmlElement,
  edition: Edition,
  options: PrepareOptions,
  context: Pick<PrepareContext, 'warn'>,
): XmlElement {
  // In a paragraph, a phrase stays a phrase.
  const language = { 'xml:lang': attributeOf(rootElement(edition.document) ?? passage, 'xml:lang') };
  const document = inTeiNamespace(createDocument(tei('p', language, passage), edition.document.baseUri));
  const paragraph = rootElement(prepare(document, edition, options, context)) ?? passage;
  const [only, ...others] = paragraph.children;
  return only?.kind === 'element' && others.length === 0
    ? only
    : withChildren(tei('seg'), paragraph.children);
}

function prepare(
  source: XmlDocument,
  edition: Edition,
  options: PrepareOptions,
  context: Pick<PrepareContext, 'warn'>,
): XmlDocument {
  const warn: Warn = (problem) => context.warn(problem);
  return counting(warn, (report) => {
    const preparation = { ...settingsFor(source, edition, options), warn, report };
    const settled = settle(restructure(source, preparation, options), preparation);
    const prepared = options.countsVerses && preparation.has('l') ? numberVerses(settled) : settled;
    const { view } = preparation;
    return withChildren(
      prepared,
      prepared.children.map((node) => (node.kind === 'element' ? withMarks(node, { view }) : node)),
    );
  });
}

/** The passes that move text: after them, the words stand in the order in which they are read. */
function restructure(source: XmlDocument, preparation: Preparation, options: PrepareOptions): XmlDocument {
  const { profile, warn, has } = preparation;
  let document = source;
  if (has('@copyOf')) document = fillCopies(document, preparation);
  if (has('note') && has('@target', '@targetEnd')) document = attachNotes(document, preparation);
  if (has('app'))
    document = joinChainedEntries(normalizeEntries(toParallelSegmentation(document, warn), preparation));
  if (has('join') && preparation.edits !== 'settled') document = markAntilabes(document, profile, warn);
  if (!preparation.asWritten && (has('g') || profile.characters.replace.length > 0))
    document = normalizeCharacters(document, profile);
  if (has('g') && preparation.view === 'normalised') document = normaliseTcpGlyphs(document);
  if (has('damageSpan')) document = markDamage(document, preparation);
  if (preparation.edits !== 'settled') document = settleEdits(document, preparation);
  if (has('rdg') && has(...CHANGES) && profile.apparatus.changes === 'brackets')
    document = bracketChanges(document, preparation);
  if (reportsCorrections(preparation, options)) document = correctionsAsEntries(document);
  if (!preparation.asWritten) document = tidyPunctuation(document, profile);
  if (has('msDesc', 'locus')) document = wordDescriptions(document, preparation);
  if (profile.prose['line-start'] !== NO_ELEMENT) document = proseToLines(document, profile);
  return has('@part', '@next', '@prev', 'join') ? joinParts(document, preparation) : document;
}

function settleEdits(document: XmlDocument, preparation: Preparation): XmlDocument {
  const { profile, warn, has } = preparation;
  if (!has(...CHANGES, ...CHANGES_BY_POINTER) && profile.edits.omit === NO_ELEMENT) return document;
  return preparation.edits === 'applied'
    ? applyEdits(document, profile, warn, { state: 'last', leavesRest: true })
    : markEdits(document, preparation);
}

/** The passes that settle each place of the text where it stands. */
function settle(source: XmlDocument, preparation: Preparation): XmlDocument {
  const { profile, edition, has } = preparation;
  let document = settleElements(source, preparation);
  if (has('lb', 'pb', 'cb', 'gb')) {
    const areReal = edition
      .declarations('hyphenation')
      .some((each) => /^(?:none|hard)$/.test(attributeOf(each, 'eol') ?? ''));
    document = settleBreaks(document, profile, areReal);
  }
  document = addNumbers(addSigns(settleSpacing(document), preparation), preparation);
  if (has('pb', 'cb')) document = nameFolios(document);
  document = numberQuestions(document, preparation);
  if (has('oRef', 'pRef') || (has('ref', 'ptr', 'note') && has('@target', '@targetEnd', '@cRef')))
    document = resolveReferences(document, preparation);
  return has('app', 'sic', 'cit') ? composeEntries(document, preparation) : document;
}

function reportsCorrections({ has, choice }: Preparation, options: PrepareOptions): boolean {
  return options.correctionsAsEntries === true && has('sic') && choice.includes('corr');
}

function settingsFor(
  document: XmlDocument,
  edition: Edition,
  options: PrepareOptions,
): Omit<Preparation, 'warn' | 'report'> {
  const { profile, usual = VIEWS.normalised } = options;
  const named: View | undefined = options.view ?? profile.text.view;
  const { view, lines, edits } = named === undefined ? usual : VIEWS[named];
  const declares = (name: string): boolean => edition.declarations(name).length > 0;
  return {
    profile,
    edition,
    terms: termsFor(profile),
    view,
    lines: options.lines ?? lines,
    edits: options.edits ?? edits,
    choice: (options.view === undefined ? profile.edits.choice : undefined) ?? CHOICES[view],
    asWritten: named === 'diplomatic',
    inPrint:
      attributeOf(rootElement(edition.document) ?? tei('TEI'), 'type') === 'print' ||
      (!declares('msDesc') && ['bibl', 'biblStruct', 'biblFull'].some(declares)),
    has: survey(document),
  };
}
