import {
  attributeOf,
  childElements,
  descendants,
  textOf,
  toNodes,
  type XmlContent,
  type XmlElement,
  type XmlNode,
} from '../../engine/index.js';
import { isAttributed } from '../edits/alternatives.js';
import { soleContent } from '../edits/layout.js';
import type { Term } from '../labels/apparatus.js';
import { isTei } from '../tei.js';
import { isPecia, remark } from '../text/generated.js';
import { markOf } from '../text/marks.js';
import { plainLine } from '../text/plain-text.js';
import type { Preparation } from '../text/preparation.js';
import { isVisible } from '../text/runs.js';
import type { Convention, Lemma } from './convention.js';
import { EDGES, edgesOfAll } from './extant.js';
import { LONGEST_LEMMA, shortened } from './heading.js';
import { inline, inParentheses, repeated } from './inline.js';
import { ELLIPSIS } from './lemma-span.js';
import { isUnstated } from './linking.js';
import { contentOf, hasAttribute, statedCertainty, term, typeOf, witnessesOf } from './reading.js';

/** Markup that makes a reading differ from a lemma of the same words. */
const TELLING = ['gap', 'space', 'unclear', 'supplied', 'surplus', 'sic', 'add', 'del', 'abbr'];

/** The entries of an edition that has no convention of its own: `lemma] A; reading B C; om. D`. */
export class UsualConvention implements Convention {
  readonly joinsReadings = true;
  readonly notesAreRemarks = true;

  constructor(private readonly preparation: Preparation) {}

  heading({ lem, words, given, rejected }: Lemma): XmlNode[] {
    if (given !== undefined && ELLIPSIS.test(given)) return toNodes(given);
    const all = (given ?? (rejected ? plainLine(rejected) : words)).split(' ');
    const isOwn = given === undefined && !rejected && all.length <= LONGEST_LEMMA;
    return isOwn ? repeated(lem) : shortened(all, LONGEST_LEMMA);
  }

  sourceHeading(cit: XmlElement): string {
    return shortened(plainLine(cit).split(' '), LONGEST_LEMMA).map(textOf).join('');
  }

  remarksOnLemma({ lem, rejected }: Lemma): XmlContent[] {
    return this.#remarks(lem, rejected && 'deleted');
  }

  formula(rdg: XmlElement, lemma: Lemma): XmlContent[] {
    if (rdg === lemma.rejected) return [this.#say('present')];
    const content = contentOf(rdg);
    const edges = edgesOfAll(rdg).map((edge) => this.#say(edge));
    if (isEmpty(content)) {
      const absence = edges.length === 0 ? absenceOf(rdg, lemma) : undefined;
      return [descendants(content, 'pb'), ...edges, ...this.#remarks(rdg, absence)];
    }
    if (bracketsLemma(rdg, lemma)) return this.#remarks(rdg, 'removed');
    const words = inline(content);
    if (lemma.words !== '' || isUnstated(lemma.lem)) {
      return [words, ...edges, this.#look(rdg, lemma), ...this.#remarks(rdg, kindOf(rdg))];
    }
    const previous = lemma.given === undefined ? lemma.wordBefore() : undefined;
    const place = previous !== undefined && [this.#say('after'), ' ', previous];
    const isAddition = edges.length === 0 && hasAttribute(rdg, 'wit') && !showsChange(content);
    return [words, place, ...edges, ...this.#remarks(rdg, isAddition ? 'added' : undefined)];
  }

  agrees(rdg: XmlElement, { lem, standsBefore }: Lemma): boolean {
    if (standsBefore || isAttributed(rdg) || hasAttribute(rdg, 'type', 'cause', 'cert', 'hand')) return false;
    const saysMore = descendants(rdg).some((each) =>
      isTei(each, 'pb', 'cb', 'app', 'note', 'wit', 'witDetail'),
    );
    return !saysMore && formOf(rdg) === formOf(lem);
  }

  /** A witness may be hard to read; a conjecture is made with doubt. */
  certainty(reading: XmlElement): XmlContent {
    const stated = statedCertainty(reading);
    const isConjecture = !hasAttribute(reading, 'wit') && (isAttributed(reading) || isConjectured(reading));
    return stated && this.#say(stated === 'low' && isConjecture ? 'doubtful' : stated);
  }

  #say(key: Term): XmlElement {
    return term(key, this.preparation);
  }

  #remarks(reading: XmlElement, evident: Term | undefined): XmlContent[] {
    const cause = attributeOf(reading, 'cause')?.replaceAll('_', ' ');
    return [this.#kind(reading, evident), cause && remark(`(${cause})`)];
  }

  /** The profile's words for the type of a reading, or else what its content shows. */
  #kind(reading: XmlElement, evident: Term | undefined): XmlContent {
    const type = typeOf(reading);
    const own = this.preparation.profile.apparatus['reading-types'].get(type);
    if (own) return remark(own);
    // A type such as "om." is the editor's abbreviation itself.
    if (type.includes('.')) return remark(type);
    const kind = isConjectured(reading) ? 'conjectured' : evident;
    return kind && this.#say(kind);
  }

  /** Where only the type differs, the entry says so: two words that look almost alike would puzzle. */
  #look(rdg: XmlElement, { lem, words }: Lemma): XmlContent {
    const looks = looksOf(rdg);
    if (plainLine(rdg) !== words || looks === looksOf(lem)) return undefined;
    if (looks === '') return inParentheses(this.#say('upright'));
    return inParentheses(looks === 'italic' ? this.#say('italic') : remark(looks));
  }
}

function isConjectured(reading: XmlElement): boolean {
  return [reading, ...descendants(reading, 'corr')].some((each) => typeOf(each).startsWith('conjecture'));
}

function kindOf(rdg: XmlElement): Term | undefined {
  if (/^add(?:ition)?$/.test(typeOf(rdg))) return 'added';
  // What an editor corrected, and no siglum vouches for, is the reading of the one source.
  const isUnclaimed = !hasAttribute(rdg, 'wit') && !isAttributed(rdg);
  return isUnclaimed && childElements(rdg, 'sic').length > 0 ? 'manuscript' : undefined;
}

/** Whether a scholar would leave out just the words of the lemma. */
function bracketsLemma(rdg: XmlElement, { lem, words }: Lemma): boolean {
  const isBracketed = (reading: XmlElement): boolean =>
    isTei(soleContent(contentOf(reading)), 'surplus', 'secl');
  return !hasAttribute(rdg, 'wit') && isBracketed(rdg) && !isBracketed(lem) && plainLine(rdg) === words;
}

function showsChange(content: XmlElement): boolean {
  return descendants(content).some((each) => isPecia(each, 'change') || isTei(each, 'add', 'del'));
}

function looksOf(reading: XmlElement): string {
  return [reading, ...childElements(reading)].flatMap((each) => markOf(each, 'rend') ?? []).join(' ');
}

/** The words of a reading with all that tells it from another of the same words. */
function formOf(reading: XmlElement): string {
  const details = descendants(contentOf(reading))
    .filter((element) => markOf(element, 'role') === undefined)
    .flatMap((element) => {
      const isTelling = isTei(element, ...TELLING, ...EDGES.keys()) || isPecia(element, 'change');
      return isTelling ? element.name.local : (markOf(element, 'rend') ?? []);
    });
  return JSON.stringify([plainLine(reading).normalize(), markOf(reading, 'rend'), details]);
}

function isEmpty(content: XmlElement): boolean {
  const sole = soleContent(content);
  const isOmission = isTei(sole, 'gap') && /^omi(?:ssion|tted)$/.test(attributeOf(sole, 'reason') ?? '');
  return isOmission || !isVisible(content);
}

/** A scribe omits, a scholar deletes, and a witness that is lost does neither. */
function absenceOf(rdg: XmlElement, { absent }: Lemma): Term {
  const witnesses = witnessesOf(rdg);
  if (/^lac/i.test(attributeOf(rdg, 'type') ?? attributeOf(rdg, 'cause') ?? '')) return 'lacuna';
  if (witnesses.length === 0) return isAttributed(rdg) ? 'deleted' : 'omitted';
  return witnesses.every((witness) => absent.includes(witness)) ? 'absent' : 'omitted';
}
