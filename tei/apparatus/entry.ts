import {
  attributeOf,
  childElements,
  descendants,
  serializeXml,
  textOf,
  tokensOf,
  withAttribute,
  type XmlContent,
  type XmlElement,
  type XmlNode,
} from '../../engine/index.js';
import { isAttributed } from '../edits/alternatives.js';
import { idIn } from '../pointers/edition.js';
import { isTei } from '../tei.js';
import { pecia, remark, sign } from '../text/generated.js';
import { withMarks } from '../text/marks.js';
import { plainLine } from '../text/plain-text.js';
import type { Preparation } from '../text/preparation.js';
import { contentOf, formOf, formulaOf, remarksOn, term, type Lemma } from './formulas.js';
import { inline, inParentheses, joined, repeated, spaced } from './inline.js';
import type { Sigla } from './sigla.js';

const LONGEST_LEMMA = 4;

/**
 * What a `pecia:reading` reports. A negative apparatus leaves out `witnesses`, which only lists those that have
 * the lemma; `lemma` has more to say of it.
 */
type Kind = 'witnesses' | 'lemma' | 'variant' | 'spelling' | 'absent' | 'detail' | 'note';

/** Composes one entry: `lemma] A; reading B C; om. D` (TEI Guidelines, "Critical Apparatus"). */
export class Entry {
  readonly #readings: readonly XmlElement[];
  /** The notes and details of the `app`, by the reading that they are about. */
  readonly #comments = new Map<XmlElement | undefined, XmlElement[]>();

  constructor(
    private readonly app: XmlElement,
    private readonly lemma: Lemma,
    private readonly sigla: Sigla,
    private readonly preparation: Preparation,
  ) {
    this.#readings = childElements(app, 'rdg');
    let previous: XmlElement | undefined;
    for (const child of childElements(app)) {
      if (child.name.local === 'lem' || child.name.local === 'rdg') previous = child;
      else {
        const subject = this.#subjectOf(child, previous);
        this.#comments.set(subject, [...(this.#comments.get(subject) ?? []), child]);
      }
    }
  }

  /** Undefined if there is nothing to report. */
  compose(): XmlElement | undefined {
    const agreeing = this.#readings.filter((rdg) => this.#agrees(rdg));
    const parts = [
      this.#lemmaPart(agreeing),
      ...this.#variants(this.#readings.filter((rdg) => !agreeing.includes(rdg))),
      this.#absentPart(),
      ...(this.#comments.get(undefined) ?? []).map((comment) => this.#commentPart(comment)),
    ].filter((each) => each !== undefined);
    if (parts.length === 0) return undefined;
    const heading = this.#heading();
    const head = heading.length > 0 && [pecia('heading', { class: 'app-lemma' }, heading), sign('] ')];
    return withMarks(pecia('entry', { class: 'app-entry' }, head, joined(parts, '; ')), {
      role: 'note',
      series: 'variants',
    });
  }

  #heading(): XmlNode[] {
    const { lem, words } = this.lemma;
    const given = attributeOf(lem, 'n') ?? (this.#deleted && plainLine(this.#deleted));
    const all = (given ?? words).split(' ');
    if (all.length > LONGEST_LEMMA && !/…|\. ?\./.test(given ?? '')) return spaced([all[0], '…', all.at(-1)]);
    return given === undefined ? repeated(lem) : spaced([given]);
  }

  /** Where the text follows a scholar in leaving words out, those words head the entry. */
  get #deleted(): XmlElement | undefined {
    const { lem, words } = this.lemma;
    const isDeletion = words === '' && isAttributed(lem) && attributeOf(lem, 'n') === undefined;
    return isDeletion ? this.#readings.find((rdg) => plainLine(rdg) !== '') : undefined;
  }

  #lemmaPart(agreeing: readonly XmlElement[]): XmlElement | undefined {
    const { lem } = this.lemma;
    const remarks = spaced(
      remarksOn(lem, this.preparation, [this.#deleted && term('deleted', this.preparation)]),
    );
    const support = [lem, ...agreeing].map((reading) => this.#support(reading));
    const hasMore =
      remarks.length > 0 || isAttributed(lem) || this.#comments.has(lem) || attributeOf(lem, 'cert');
    return part(
      hasMore || attributeOf(this.app, 'type') === 'positive' ? 'lemma' : 'witnesses',
      spaced([remarks, ...support]),
    );
  }

  /** Whether a reading has nothing to report but that its witnesses have the lemma. */
  #agrees(rdg: XmlElement): boolean {
    const isQualified = ['type', 'cause', 'cert', 'hand'].some(
      (name) => attributeOf(rdg, name) !== undefined,
    );
    const isPlain =
      !isQualified &&
      !isAttributed(rdg) &&
      !this.#comments.has(rdg) &&
      contentOf(rdg).children.length === rdg.children.length;
    const hasPages = descendants(rdg).some((each) => isTei(each, 'pb', 'cb', 'app'));
    return isPlain && !hasPages && !attributeOf(this.app, 'from') && formOf(rdg) === formOf(this.lemma.lem);
  }

  /** Writes each wording once, with all that supports it. */
  #variants(readings: readonly XmlElement[]): (XmlElement | undefined)[] {
    const byWording = new Map<string, { formula: XmlNode[]; readings: [XmlElement, ...XmlElement[]] }>();
    for (const rdg of readings) {
      const isHeading = rdg === this.#deleted;
      const formula = spaced(
        isHeading ? [term('present', this.preparation)] : formulaOf(rdg, this.lemma, this.preparation),
      );
      const key = `${attributeOf(rdg, 'type') ?? ''} ${formula.map(serializeXml).join('')}`;
      const same = byWording.get(key);
      if (same) same.readings.push(rdg);
      else byWording.set(key, { formula, readings: [rdg] });
    }
    return [...byWording.values()].map(({ formula, readings: same }) => {
      const types = [same[0], this.app].map((each) => attributeOf(each, 'type') ?? '');
      const kind = types.some((type) => /orthograph|spelling/.test(type)) ? 'spelling' : 'variant';
      return part(
        kind,
        spaced([pecia('formula', {}, formula), ...same.map((rdg) => this.#support(rdg))]),
        same,
      );
    });
  }

  /** Without it, a negative apparatus would credit a lost leaf with the lemma. */
  #absentPart(): XmlElement | undefined {
    const cited = [this.app, ...descendants(this.app)].flatMap((each) => tokensOf(attributeOf(each, 'wit')));
    const absent = this.lemma.absent.filter((pointer) => !cited.includes(pointer));
    if (absent.length === 0 || this.#readings.length === 0) return undefined;
    return part(
      'absent',
      spaced([term('absent', this.preparation), ...absent.map((each) => this.sigla.witness(each))]),
    );
  }

  #commentPart(comment: XmlElement): XmlElement | undefined {
    const content = spaced([said(comment), ...this.#unnamedIn(comment), ...this.sigla.scholarsOf(comment)]);
    return part(isTei(comment, 'note') ? 'note' : 'detail', content);
  }

  /** Who has a reading, in whose hand and how surely, and what the editor adds. */
  #support(reading: XmlElement): XmlNode[] {
    const { sigla, preparation } = this;
    const comments = [
      ...(this.#comments.get(reading) ?? []),
      ...childElements(reading).filter((child) => isTei(child, 'wit', 'witDetail')),
    ];
    const details = comments.filter((each) => isTei(each, 'witDetail'));
    const ofAll = details.filter(
      (detail) =>
        attributeOf(detail, 'wit') && sameWitnesses(detail, reading) && this.#unnamedIn(detail).length > 0,
    );
    // A wit spells out the sigla as the edition prints them.
    const spelt = comments
      .filter((each) => isTei(each, 'wit'))
      .map((wit) => pecia('siglum', { class: 'app-witnesses' }, inline(wit)));
    const hands = tokensOf(attributeOf(reading, 'hand')).map((pointer) => sigla.hand(pointer));
    const certainty = (['low', 'medium', 'high'] as const).find(
      (each) => each === attributeOf(reading, 'cert'),
    );
    const ownNotes = isTei(reading, 'rdg') ? childElements(reading, 'note') : [];
    return spaced([
      certainty && term(certainty, preparation),
      ...ofAll.map(said),
      [
        spaced(spelt.length > 0 ? spelt : sigla.witnessesOf(reading)),
        hands.length > 0 &&
          withMarks(pecia('label', { class: 'app-hand' }, hands.join(',')), { rend: 'superscript' }),
      ],
      joined(sigla.scholarsOf(reading), ', '),
      ...details
        .filter((detail) => !ofAll.includes(detail))
        .map((detail) => inParentheses(spaced([said(detail), ...this.#unnamedIn(detail)]))),
      ...ownNotes.map((note) => asComment(inParentheses(inline(note)))),
      ...comments.filter((each) => isTei(each, 'note')).map((note) => asComment(said(note))),
    ]);
  }

  /** The sigla of a detail, unless its words name them. */
  #unnamedIn(detail: XmlElement): XmlElement[] {
    const words = textOf(detail).split(/[\s,;()]+/);
    return this.sigla.witnessesOf(detail).filter((siglum) => !words.includes(textOf(siglum)));
  }

  #subjectOf(comment: XmlElement, previous: XmlElement | undefined): XmlElement | undefined {
    const candidates = [this.lemma.lem, ...this.#readings];
    const targets = tokensOf(attributeOf(comment, 'target') ?? attributeOf(comment, 'corresp')).map(idIn);
    const named = candidates.findLast((each) => targets.includes(attributeOf(each, 'xml:id') ?? ''));
    if (named ?? isTei(comment, 'note')) return named;
    const witnesses = tokensOf(attributeOf(comment, 'wit'));
    const has = (reading: XmlElement): boolean =>
      witnesses.every((each) => tokensOf(attributeOf(reading, 'wit')).includes(each));
    return previous && has(previous) ? previous : candidates.find(has);
  }
}

/** The `rdg` elements come along as data, for templates that match them. */
function part(
  kind: Kind,
  content: readonly XmlNode[],
  readings: readonly XmlElement[] = [],
): XmlElement | undefined {
  const sources = readings.map((rdg) => withAttribute(rdg, 'xml:id', undefined));
  return content.length > 0 ? pecia('reading', { class: 'app-reading', kind }, sources, content) : undefined;
}

/** The words of a note or detail, or else its type. */
function said(comment: XmlElement): XmlContent {
  const content = inline(comment);
  if (content.length > 0) return pecia('remark', { class: 'app' }, content);
  const type = attributeOf(comment, 'type');
  return type !== undefined && isTei(comment, 'witDetail') && remark(type);
}

/** A note on a reading, which a printed apparatus can leave out or list apart. */
function asComment(content: XmlContent): XmlContent {
  return content && pecia('comment', { class: 'app-note' }, content);
}

function sameWitnesses(a: XmlElement, b: XmlElement): boolean {
  const [first, second] = [a, b].map((each) => tokensOf(attributeOf(each, 'wit')).sort().join(' '));
  return first === second;
}
