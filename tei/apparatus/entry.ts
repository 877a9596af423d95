import {
  attributeOf,
  childElements,
  descendants,
  serializeXml,
  toNodes,
  withAttribute,
  type XmlContent,
  type XmlElement,
  type XmlNode,
} from '../../engine/index.js';
import { isAttributed } from '../edits/alternatives.js';
import { isTei } from '../tei.js';
import { isPecia, pecia, sign } from '../text/generated.js';
import { withMarks } from '../text/marks.js';
import type { Preparation } from '../text/preparation.js';
import { Comments } from './comments.js';
import type { Convention, Lemma } from './convention.js';
import { edgesOfSome } from './extant.js';
import { joined, spaced } from './inline.js';
import { hasAttribute, term, typeOf, witnessesOf } from './reading.js';
import type { Sigla } from './sigla.js';
import type { Support } from './support.js';

/**
 * What a `pecia:reading` reports. A negative apparatus leaves out `witnesses`, which only lists those that have
 * the lemma; `lemma` has more to say of it.
 */
type Kind = 'witnesses' | 'lemma' | 'variant' | 'spelling' | 'absent' | 'detail' | 'note';

/** What all entries of a document are written with. */
export interface Apparatus {
  readonly convention: Convention;
  readonly sigla: Sigla;
  readonly support: Support;
  readonly preparation: Preparation;
}

/** The readings that one formula stands for. */
interface Variant {
  readonly formula: readonly XmlNode[];
  readonly readings: [XmlElement, ...XmlElement[]];
}

/** Composes one entry: `lemma] A; reading B C; om. D` (TEI Guidelines, "Critical Apparatus"). */
export class Entry {
  readonly #comments: Comments;

  constructor(
    private readonly app: XmlElement,
    private readonly lemma: Lemma,
    private readonly apparatus: Apparatus,
  ) {
    this.#comments = new Comments(app);
  }

  /** Undefined if there is nothing to report. */
  compose(): XmlElement | undefined {
    const { convention, support } = this.apparatus;
    const { readings } = this.lemma;
    const agreeing = readings.filter(
      (rdg) => !this.#comments.concern(rdg) && convention.agrees(rdg, this.lemma),
    );
    const variants = this.#variants(readings.filter((rdg) => !agreeing.includes(rdg)));
    const parts = [
      ...this.#lemmaParts(agreeing),
      ...variants.map((variant) => this.#variantPart(variant)),
      readings.length > 0 && this.#absentPart(),
      ...this.#comments.general.map((each) =>
        part(isTei(each, 'note') ? 'note' : 'detail', support.signed(each)),
      ),
    ];
    const content = joined(parts, '; ');
    if (content.length === 0) return undefined;
    const heading = convention.heading(this.lemma);
    const head = heading.length > 0 && [pecia('heading', { class: 'app-lemma' }, heading), sign('] ')];
    return withMarks(pecia('entry', { class: 'app-entry' }, head, content), {
      role: 'note',
      series: 'variants',
    });
  }

  #lemmaParts(agreeing: readonly XmlElement[]): XmlContent[] {
    const { convention } = this.apparatus;
    const { lem } = this.lemma;
    const remarks = spaced([...this.#introduction(lem), ...convention.remarksOnLemma(this.lemma)]);
    const usual = typeOf(this.app) === 'positive' ? 'lemma' : 'witnesses';
    const kind = remarks.length > 0 || this.#isQualified(lem) ? 'lemma' : usual;
    if (convention.joinsReadings) {
      return [part(kind, spaced([remarks, ...[lem, ...agreeing].map((each) => this.#support(each))]))];
    }
    const others = agreeing.map((rdg) => part(usual, this.#support(rdg), [rdg]));
    return [part(kind, spaced([remarks, this.#support(lem)])), ...others];
  }

  /** Whether there is more to say of the lemma than which witnesses have it. */
  #isQualified(lem: XmlElement): boolean {
    const isConjecture = hasAttribute(lem, 'source') || (isAttributed(lem) && !hasAttribute(lem, 'wit'));
    const hasDetails = this.#comments.concern(lem) || childElements(lem, 'witDetail').length > 0;
    const isDoubted = Boolean(this.apparatus.convention.certainty(lem));
    return isConjecture || hasDetails || isDoubted || edgesOfSome(lem).length > 0;
  }

  #variants(readings: readonly XmlElement[]): Variant[] {
    const { convention } = this.apparatus;
    const variants = new Map<string | XmlElement, Variant>();
    for (const rdg of readings) {
      const introduction = this.#introduction(rdg);
      const pieces = convention.formula(rdg, this.lemma);
      // "Perhaps quam" says already that it is a conjecture.
      const needed = introduction.length > 0 ? pieces.filter((piece) => !saysConjectured(piece)) : pieces;
      const formula = spaced([...introduction, ...needed]);
      const key = convention.joinsReadings ? `${typeOf(rdg)} ${formula.map(serializeXml).join('')}` : rdg;
      const same = variants.get(key);
      if (same) same.readings.push(rdg);
      else variants.set(key, { formula, readings: [rdg] });
    }
    return [...variants.values()];
  }

  #variantPart({ formula, readings }: Variant): XmlContent {
    const isSpelling = [readings[0], this.app].some((each) => /orthograph|spelling/.test(typeOf(each)));
    const words = formula.length > 0 && pecia('formula', {}, formula);
    const content = spaced([words, ...readings.map((rdg) => this.#support(rdg))]);
    return part(isSpelling ? 'spelling' : 'variant', content, readings);
  }

  /** Without it, a negative apparatus would credit a lost leaf with the lemma. */
  #absentPart(): XmlContent {
    const { sigla, preparation } = this.apparatus;
    if (this.lemma.absent.length === 0) return undefined;
    const cited = [this.app, ...descendants(this.app)].flatMap(witnessesOf);
    const absent = this.lemma.absent.filter((pointer) => !cited.includes(pointer));
    const content = [term('absent', preparation), ...absent.map((pointer) => sigla.witness(pointer))];
    return absent.length > 0 && part('absent', spaced(content));
  }

  #introduction(reading: XmlElement): XmlElement[] {
    return this.#comments.before(reading).flatMap((note) => this.apparatus.support.said(note) ?? []);
  }

  #support(reading: XmlElement): XmlNode[] {
    return this.apparatus.support.of(reading, this.#comments);
  }
}

/** The `rdg` elements come along as data, for templates that match them. */
function part(kind: Kind, content: readonly XmlNode[], readings: readonly XmlElement[] = []): XmlContent {
  const sources = readings.map((rdg) => withAttribute(rdg, 'xml:id', undefined));
  return content.length > 0 && pecia('reading', { class: 'app-reading', kind }, sources, content);
}

function saysConjectured(piece: XmlContent): boolean {
  return toNodes(piece).some((node) => isPecia(node, 'remark') && attributeOf(node, 'key') === 'conjectured');
}
