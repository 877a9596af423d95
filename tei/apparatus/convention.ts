import type { XmlContent, XmlElement, XmlNode } from '../../engine/index.js';

/** What an entry is about. */
export interface Lemma {
  readonly lem: XmlElement;
  /** The `rdg` elements beside it. */
  readonly readings: readonly XmlElement[];
  /** Its plain text; empty where the text has nothing. */
  readonly words: string;
  /** The `n` of the `lem`: a shorter heading, or the word before an empty lemma. */
  readonly given: string | undefined;
  /** Where the text follows a scholar in leaving words out: the reading that has them. */
  readonly rejected: XmlElement | undefined;
  /** Whether the words stand before the `app`, and not in its `lem`. */
  readonly standsBefore: boolean;
  /** The pointers to the witnesses that have no text here. */
  readonly absent: readonly string[];
  /** The elements around the `app`, outermost first. */
  readonly ancestors: readonly XmlElement[];
  readonly wordBefore: () => string | undefined;
}

/** How an edition words its entries. A profile chooses it with `apparatus.convention`. */
export interface Convention {
  /** Whether readings that say the same are written once, with the sigla of all. */
  readonly joinsReadings: boolean;
  /** Whether the editor's notes are set off like the rest of the editor's words. */
  readonly notesAreRemarks: boolean;
  /** The words before the bracket; none for an entry without one. */
  heading(lemma: Lemma): XmlNode[];
  /** The words with which the entry for the source of a `cit` may begin. */
  sourceHeading(cit: XmlElement, ancestors: readonly XmlElement[]): string;
  remarksOnLemma(lemma: Lemma): XmlContent[];
  /** What a reading says, in pieces that blanks will join. */
  formula(rdg: XmlElement, lemma: Lemma): XmlContent[];
  /** Whether a reading has nothing to report but that its witnesses have the lemma. */
  agrees(rdg: XmlElement, lemma: Lemma): boolean;
  /** What stands before the sigla of a reading, and what after them. */
  certainty(reading: XmlElement): XmlContent;
  afterSigla?(reading: XmlElement): XmlContent;
}
