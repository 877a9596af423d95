import {
  attributeOf,
  childElements,
  descendants,
  didYouMean,
  textOf,
  type XmlContent,
  type XmlElement,
  type XmlNode,
} from '../../../engine/index.js';
import { isTei } from '../../tei.js';
import { remark } from '../../text/generated.js';
import type { Preparation } from '../../text/preparation.js';
import type { Convention, Lemma } from '../convention.js';
import { EDGES, edgesOfAll } from '../extant.js';
import { LONGEST_LEMMA, shortened } from '../heading.js';
import { inParentheses } from '../inline.js';
import { hasAttribute, partsOf, statedCertainty, term, typeOf } from '../reading.js';
import {
  asItStands,
  byContent,
  CONJECTURES,
  FORMULAS,
  OLDER_FORMULAS,
  OLDER_MEANINGS,
  type Formula,
} from './formulas.js';
import { Reading } from './reading.js';
import { lowered, written } from './words.js';

/** Transcriptions, and texts of version 0.0.0, quote to the letter and at greater length. */
const LONGEST_LITERAL_LEMMA = 10;

/** Markup that makes a reading worth reporting, although it spells the lemma. */
const TELLING = ['unclear', 'add', 'del', 'gap', 'note', 'pb', 'cb', ...EDGES.keys()];

/** The entries of the LombardPress schema, in which the type of a reading chooses its formula. */
export class LombardPressConvention implements Convention {
  readonly joinsReadings = false;
  readonly notesAreRemarks = false;
  readonly #preparation: Preparation;
  readonly #isTranscription: boolean;
  readonly #isOld: boolean;

  constructor(preparation: Preparation) {
    const { profile, edition } = preparation;
    const declared = edition.declarations('schemaRef').map((each) => attributeOf(each, 'n') ?? '');
    const schema = profile.apparatus.schema ?? declared.join(' ');
    this.#preparation = preparation;
    this.#isTranscription = schema.includes('-diplomatic-');
    this.#isOld = schema.includes('-0.0.0');
  }

  heading(lemma: Lemma): XmlNode[] {
    const { lem, given, ancestors } = lemma;
    if (lemmaText(lemma) === '') return [];
    const words = (given?.trim().replace(/\s+/g, ' ') ?? this.#quoted(lem)).split(' ');
    if (this.#isLiteral) return shortened(words, LONGEST_LITERAL_LEMMA);
    const variesInCase = lemma.readings.some((rdg) => differsInCase(written(rdg.children), lemmaText(lemma)));
    return shortened(variesInCase ? words : lowered(words, lem, ancestors), LONGEST_LEMMA);
  }

  sourceHeading(cit: XmlElement, ancestors: readonly XmlElement[]): string {
    const words = this.#quoted(cit).split(' ');
    const shortenedTo = (longest: number, all = words): string =>
      shortened(all, longest).map(textOf).join('');
    if (!this.#isLiteral) return shortenedTo(LONGEST_LEMMA, lowered(words, cit, ancestors));
    const isQuotation = childElements(cit, 'quote').length > 0;
    const longestOfTranscription = isQuotation ? Infinity : LONGEST_LEMMA;
    const longest = this.#isOld ? LONGEST_LITERAL_LEMMA : longestOfTranscription;
    const heading = shortenedTo(longest);
    // A quotation keeps its marks as long as it is whole.
    return isQuotation && words.length <= longest && !/^["'“„‘‚«»]/.test(heading) ? `“${heading}”` : heading;
  }

  remarksOnLemma({ lem }: Lemma): XmlContent[] {
    const key = hasAttribute(lem, 'source') ? CONJECTURES.get(typeOf(lem)) : undefined;
    return [key && term(key, this.#preparation)];
  }

  formula(rdg: XmlElement, lemma: Lemma): XmlContent[] {
    const text = lemmaText(lemma);
    const previous = text === '' ? (lemma.given ?? lemma.wordBefore()) : undefined;
    const reading = new Reading(rdg, text, previous, this.#preparation);
    const edges = edgesOfAll(rdg).map((edge) => reading.say(edge));
    if (edges.length > 0) return [reading.asWritten, ...edges];
    const typed = this.#formulaFor(reading.type);
    const ownWords = typed ? undefined : this.#wordsForType(rdg);
    const evident = this.#isTranscription && !this.#isOld ? byContent(reading) : undefined;
    return evident ?? typed?.(reading) ?? [...asItStands(reading), ownWords && remark(ownWords)];
  }

  agrees(rdg: XmlElement, lemma: Lemma): boolean {
    if (this.#isOld && !this.#isTranscription) return false;
    const isPlainType = /^(?:variation-substance|variation-orthography|manual|)$/.test(typeOf(rdg));
    if (!isPlainType || hasAttribute(rdg, 'hand', 'cert', 'source')) return false;
    const saysMore = descendants(rdg).some(
      (each) => isTei(each, ...TELLING) || typeOf(each) === 'conjecture',
    );
    return !saysMore && written(rdg.children) === lemmaText(lemma);
  }

  certainty(reading: XmlElement): XmlContent {
    // The text shows what is unclear in a lemma. Only a critical text also reports a doubt about the lemma itself.
    const ofLemma = this.#isLiteral ? [] : childElements(reading);
    const parts = isTei(reading, 'lem') ? ofLemma : partsOf(reading);
    const isUnclear = parts.some((each) => isTei(each, 'unclear') && written(each.children) !== '');
    const key = statedCertainty(reading) ?? (isUnclear ? 'low' : undefined);
    return key && term(key, this.#preparation);
  }

  afterSigla(reading: XmlElement): XmlContent {
    const isEyeSkip =
      typeOf(reading) === 'variation-absent' && attributeOf(reading, 'cause') === 'homeoteleuton';
    return isEyeSkip && inParentheses(term('homeoteleuton', this.#preparation));
  }

  get #isLiteral(): boolean {
    return this.#isTranscription || this.#isOld;
  }

  /** A transcription shows in its headings what the editor supplied. */
  #quoted(element: XmlElement): string {
    const showsSupplied = this.#isTranscription && !this.#isOld;
    return written(element.children, (each, text) =>
      showsSupplied && isTei(each, 'supplied') ? `{${text}}` : text,
    );
  }

  #formulaFor(type: string): Formula | undefined {
    const older = this.#isOld && !this.#isTranscription ? OLDER_MEANINGS.get(type) : undefined;
    return older ?? OLDER_FORMULAS.find(([pattern]) => pattern.test(type))?.[1] ?? FORMULAS.get(type);
  }

  /** The schema's list of types is closed, so one that the profile does not add to it is a slip. */
  #wordsForType(rdg: XmlElement): string | undefined {
    const type = typeOf(rdg);
    const words = this.#preparation.profile.apparatus['reading-types'].get(type);
    if (type === '' || words !== undefined) return words;
    this.#preparation.report({
      code: 'unknown-reading-type',
      message: `the reading type "${type}" is unknown, so the reading is shown as it stands`,
      location: rdg.location,
      help:
        didYouMean(type, FORMULAS.keys()) ?? 'give its words under apparatus.reading-types in the profile',
    });
    return undefined;
  }
}

function lemmaText({ lem, words, standsBefore }: Lemma): string {
  return standsBefore ? words.normalize() : written(lem.children);
}

function differsInCase(a: string, b: string): boolean {
  return a !== b && a.toLowerCase() === b.toLowerCase();
}
