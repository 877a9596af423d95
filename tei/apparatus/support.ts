import {
  attributeOf,
  childElements,
  textOf,
  tokensOf,
  withAttribute,
  type XmlContent,
  type XmlElement,
  type XmlNode,
} from '../../engine/index.js';
import { isTei } from '../tei.js';
import { pecia, remark } from '../text/generated.js';
import { withMarks } from '../text/marks.js';
import type { Preparation } from '../text/preparation.js';
import type { Comments } from './comments.js';
import type { Convention } from './convention.js';
import { edgesOfSome } from './extant.js';
import { inline, inParentheses, joined, spaced } from './inline.js';
import { hasAttribute, haveSameWitnesses, partsOf, term } from './reading.js';
import type { Sigla } from './sigla.js';

/** Writes what follows a reading: who has it, in whose hand and how surely, and what the editor adds. */
export class Support {
  constructor(
    private readonly sigla: Sigla,
    private readonly convention: Convention,
    private readonly preparation: Preparation,
  ) {}

  of(reading: XmlElement, comments: Comments): XmlNode[] {
    const own = childElements(reading).filter((child) => isTei(child, 'wit', 'witDetail'));
    const all = [...comments.after(reading), ...own];
    const details = all.filter((each) => isTei(each, 'witDetail'));
    // A detail that holds for all the witnesses needs no sigla of its own (TEI Guidelines, "Witness Details").
    const ofAll = details.filter(
      (each) => haveSameWitnesses(each, reading) && this.#unnamedIn(each).length > 0,
    );
    const ofSome = details.filter((detail) => !ofAll.includes(detail));
    const ownNotes = isTei(reading, 'rdg') ? childElements(reading, 'note') : [];
    const isIntroduced = comments.before(reading).length > 0;
    const attestation = spaced([
      !isIntroduced && this.convention.certainty(reading),
      ...ofAll.map((detail) => this.said(detail)),
      [this.#witnesses(reading, all), this.#hands(reading)],
      joined(this.#scholars(reading), ', '),
      this.convention.afterSigla?.(reading),
      ...this.#edges(reading),
      ...ofSome.map((detail) => inParentheses(this.signed(detail))),
      ...ownNotes.map((note) => inParentheses(inline(note))),
    ]);
    const notes = all.filter((each) => isTei(each, 'note')).map((note) => this.said(note));
    return [
      ...attestation,
      ...notes.flatMap((note, index) => asComment(note, index + attestation.length > 0)),
    ];
  }

  /** The words of a note or detail, or else the type of a detail. */
  said(comment: XmlElement): XmlElement | undefined {
    const content = inline(comment);
    if (content.length === 0) {
      const type = isTei(comment, 'witDetail') ? attributeOf(comment, 'type') : undefined;
      return type === undefined ? undefined : remark(type);
    }
    const isRemark = !isTei(comment, 'note') || this.convention.notesAreRemarks;
    const said = isRemark ? pecia('remark', { class: 'app' }, content) : pecia('words', {}, content);
    return withAttribute(said, 'xml:lang', attributeOf(comment, 'xml:lang'));
  }

  /** The same, with the witnesses of which it is said and the scholar who says it. */
  signed(comment: XmlElement): XmlNode[] {
    return spaced([this.said(comment), ...this.#unnamedIn(comment), ...this.sigla.scholarsOf(comment)]);
  }

  /** A `wit` spells out the sigla as the edition prints them. */
  #witnesses(reading: XmlElement, comments: readonly XmlElement[]): XmlNode[] {
    const spelt = comments
      .filter((each) => isTei(each, 'wit'))
      .map((wit) => pecia('siglum', { class: 'app-witnesses' }, inline(wit)));
    return spaced(spelt.length > 0 ? spelt : this.sigla.witnessesOf(reading));
  }

  #hands(reading: XmlElement): XmlContent {
    const pointers = [reading, ...partsOf(reading)].flatMap((each) => tokensOf(attributeOf(each, 'hand')));
    const hands = [...new Set(pointers)].map((pointer) => this.sigla.hand(pointer)).join(',');
    return hands && withMarks(pecia('label', { class: 'app-hand' }, hands), { rend: 'superscript' });
  }

  /** Beside `wit`, a `resp` only says who read the witness. */
  #scholars(reading: XmlElement): XmlElement[] {
    return this.sigla.scholarsOf(
      hasAttribute(reading, 'wit') ? withAttribute(reading, 'resp', undefined) : reading,
    );
  }

  #edges(reading: XmlElement): XmlContent[] {
    return edgesOfSome(reading).map(({ edge, witnesses }) => {
      const sigla = witnesses.map((pointer) => this.sigla.witness(pointer));
      return inParentheses(spaced([term(edge, this.preparation), ...sigla]));
    });
  }

  /** The sigla of a detail, unless its words name them. */
  #unnamedIn(detail: XmlElement): XmlElement[] {
    const words = textOf(detail).split(/[\s,;()]+/);
    return this.sigla.witnessesOf(detail).filter((siglum) => !words.includes(textOf(siglum)));
  }
}

/** A note on a reading, which a printed apparatus can leave out or list apart. So it holds its own blank. */
function asComment(note: XmlElement | undefined, follows: boolean): XmlElement[] {
  if (!note) return [];
  const needsBlank = follows && !/^[,;.:?]/.test(textOf(note));
  return [pecia('comment', { class: 'app-note' }, needsBlank && ' ', note)];
}
