import {
  attributeOf,
  childElements,
  descendants,
  serializeXml,
  toNodes,
  tokensOf,
  withChildren,
  type XmlContent,
  type XmlElement,
  type XmlNode,
} from '../../engine/index.js';
import { isBlock } from '../text/running-text.js';
import { isTei, rewriteTei } from '../tei.js';
import { alternativesOf } from '../edits/alternatives.js';
import { isBlank, soleContent } from '../edits/layout.js';
import type { Profile } from '../profile/load.js';
import { pecia, remark, sign } from '../text/generated.js';
import type { Notation } from '../edits/notation/notation.js';
import { isVisible, trim } from '../text/runs.js';
import type { Wording } from '../edits/notation/wording.js';

interface Tools {
  readonly profile: Profile;
  readonly wording: Wording;
  readonly notation: Notation;
}

const LONGEST_LEMMA = 4;

/** `lemma] A; reading B C; om. D` (TEI Guidelines, "Critical Apparatus"). */
export function criticalEntry(app: XmlElement, lemma: XmlElement | undefined, tools: Tools): XmlElement {
  const words = lemma ? tools.wording.wordsOf(lemma.children) : '';
  const heading = (lemma && attributeOf(lemma, 'n')) ?? shortened(words);
  const hasLemma = attributeOf(app, 'from') !== undefined || (lemma?.children.some(isVisible) ?? false);
  const readings = alternativesOf(app).filter((each) => each !== lemma);
  const parts = [
    lemma ? spaced([...remarksOn(lemma, tools), ...authorities(lemma, tools)]) : [],
    ...agreeing(
      readings.map((rdg) => ({ words: reading(rdg, hasLemma, tools), support: support(rdg, tools) })),
    ),
    ...childElements(app).map((each) =>
      isTei(each, 'witDetail', 'wit', 'note') ? comment(each, tools) : [],
    ),
  ].filter((part) => part.length > 0);
  return pecia(
    'entry',
    { class: 'app-entry' },
    heading !== '' && [pecia('heading', { class: 'app-lemma' }, heading), sign('] ')],
    parts.map((part, index) => [index > 0 && sign('; '), pecia('reading', { class: 'app-reading' }, part)]),
  );
}

function shortened(lemma: string): string {
  const words = lemma.split(' ');
  return words.length > LONGEST_LEMMA ? `${words[0] ?? ''} … ${words.at(-1) ?? ''}` : lemma;
}

/** Writes each wording once, with all that supports it. */
function agreeing(readings: readonly Record<'words' | 'support', XmlNode[]>[]): XmlNode[][] {
  const byWording = new Map<string, XmlNode[][]>();
  for (const { words, support } of readings) {
    const key = words.map(serializeXml).join('');
    const parts = byWording.get(key) ?? [words];
    parts.push(support);
    byWording.set(key, parts);
  }
  return [...byWording.values()].map(spaced);
}

function reading(rdg: XmlElement, hasLemma: boolean, tools: Tools): XmlNode[] {
  const { labels } = tools.wording;
  const content = withChildren(
    rdg,
    rdg.children.filter((child) => !isTei(child, 'note')),
  );
  const sole = soleContent(content);
  if (
    !isVisible(content) ||
    (isTei(sole, 'gap') && /^omi(ssion|tted)$/.test(attributeOf(sole, 'reason') ?? ''))
  ) {
    return spaced([descendants(content, 'pb'), ...remarksOn(rdg, tools, labels.omitted)]);
  }
  const type = attributeOf(rdg, 'type');
  const abbreviation = type?.includes('.') ? type : undefined;
  const added = !hasLemma && attributeOf(rdg, 'wit') !== undefined ? labels.added : undefined;
  const showsChange = descendants(content).some((each) => isTei(each, 'add', 'del'));
  return spaced([
    inline(content, tools),
    ...remarksOn(rdg, tools, showsChange ? undefined : (abbreviation ?? added)),
  ]);
}

function support(rdg: XmlElement, tools: Tools): XmlNode[] {
  const notes = childElements(rdg, 'note').map((note) => [sign('('), inline(note, tools), sign(')')]);
  return spaced([...authorities(rdg, tools), ...notes]);
}

/** What the editor says of a reading: its kind, where the reading does not show that, and its cause. */
function remarksOn(rdg: XmlElement, { profile, wording }: Tools, evident?: string): XmlContent[] {
  const type = attributeOf(rdg, 'type') ?? '';
  const cause = attributeOf(rdg, 'cause');
  const types = [type, ...descendants(rdg, 'corr').map((corr) => attributeOf(corr, 'type') ?? '')];
  const conjectured = types.some((each) => each.startsWith('conjecture'))
    ? wording.labels.conjectured
    : undefined;
  const kind = profile.apparatus['reading-types'].get(type) ?? conjectured ?? evident;
  return [kind && remark(kind), cause && remark(`(${cause})`)];
}

/** The sigla of the witnesses that have a reading, and those who are responsible for it. */
function authorities(element: XmlElement, { wording }: Tools): XmlContent[] {
  const sigla = tokensOf(attributeOf(element, 'wit')).map((pointer) => {
    const { sign: siglum, name } = wording.declared(pointer);
    return pecia('siglum', { class: 'app-witnesses', title: name === siglum ? undefined : name }, siglum);
  });
  const scholars = ['source', 'resp'].flatMap((name) => tokensOf(attributeOf(element, name)));
  return [...sigla, ...scholars.map((pointer) => remark(wording.scholar(pointer)))];
}

function comment(note: XmlElement, tools: Tools): XmlNode[] {
  return spaced([pecia('remark', { class: 'app' }, inline(note, tools)), ...authorities(note, tools)]);
}

/** The content of a reading as it can stand in an entry: on one line, and with its changes written out. */
function inline(element: XmlElement, { notation }: Tools): XmlContent {
  const flat = rewriteTei(element, {
    // An editor's correction is offered for its own sake.
    choice: (choice, { copy, apply }) => {
      const options = choice.children.filter((child) => !isBlank(child));
      return options.length === 1 || options.every((each) => isTei(each, 'seg'))
        ? options.map((option, index) => [index > 0 && sign(' | '), apply([option])])
        : copy(choice);
    },
    note: (note, { children }) => [sign(' ('), children(note), sign(')')],
    '*': (each, { copy, children }) =>
      isBlock(each) || isTei(each, 'stage') ? [children(each), ' '] : copy(each),
  });
  const { before, visible, after } = trim(notation.show(flat.children));
  return [before, visible, after]
    .flat()
    .filter((node, index, all) => !isBlank(node) || (index > 0 && index < all.length - 1));
}

function spaced(parts: readonly XmlContent[]): XmlNode[] {
  const present = parts.map(toNodes).filter((nodes) => nodes.length > 0);
  return toNodes(present.map((nodes, index) => [index > 0 && ' ', nodes]));
}
