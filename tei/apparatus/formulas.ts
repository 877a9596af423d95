import {
  attributeOf,
  childElements,
  descendants,
  tokensOf,
  withChildren,
  type XmlContent,
  type XmlElement,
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
import { EDGES } from './extant.js';
import { inline, inParentheses } from './inline.js';

/** What an entry is about. */
export interface Lemma {
  readonly lem: XmlElement;
  /** Its plain text; empty where the text has nothing. */
  readonly words: string;
  /** For an empty lemma without an `n`: the word before it. */
  readonly previous: string | undefined;
  /** The pointers to the witnesses that have no text here. */
  readonly absent: readonly string[];
}

/** What a reading says, in pieces that blanks will join. Who says so follows it. */
export function formulaOf(rdg: XmlElement, lemma: Lemma, preparation: Preparation): XmlContent[] {
  const say = (key: Term): XmlElement => term(key, preparation);
  const content = contentOf(rdg);
  const edges = descendants(rdg)
    .flatMap(({ name }) => EDGES.get(name.local) ?? [])
    .map(say);
  if (isEmpty(content)) {
    const evident = edges.length > 0 ? edges : [say(absenceOf(rdg, lemma))];
    return [descendants(content, 'pb'), ...remarksOn(rdg, preparation, evident)];
  }
  const words = inline(content);
  if (lemma.words !== '')
    return [words, ...edges, ...remarksOn(rdg, preparation, [lookOf(rdg, lemma, preparation)])];
  const showsChange = descendants(content).some(
    (each) => isPecia(each, 'change') || isTei(each, 'add', 'del'),
  );
  const added = !showsChange && edges.length === 0 && attributeOf(rdg, 'wit') !== undefined && say('added');
  const place = lemma.previous !== undefined && [say('after'), ' ', lemma.previous];
  return [words, place, ...edges, ...remarksOn(rdg, preparation, [added])];
}

/** What the editor says of a reading: its kind, where the reading does not show that, and its cause. */
export function remarksOn(
  reading: XmlElement,
  preparation: Preparation,
  evident: readonly XmlContent[] = [],
): XmlContent[] {
  const type = attributeOf(reading, 'type') ?? '';
  const cause = attributeOf(reading, 'cause');
  const types = [type, ...descendants(reading, 'corr').map((corr) => attributeOf(corr, 'type') ?? '')];
  const own =
    preparation.profile.apparatus['reading-types'].get(type) ?? (type.includes('.') ? type : undefined);
  const conjectured = types.some((each) => each.startsWith('conjecture'))
    ? [term('conjectured', preparation)]
    : undefined;
  return [...(own === undefined ? (conjectured ?? evident) : [remark(own)]), cause && remark(`(${cause})`)];
}

export function term(key: Term, { terms }: Preparation): XmlElement {
  return remark(terms.apparatus[key], key);
}

/** A reading without the notes and sigla in it. */
export function contentOf(reading: XmlElement): XmlElement {
  return withChildren(
    reading,
    reading.children.filter((child) => !isTei(child, 'note', 'wit', 'witDetail')),
  );
}

/** The words of a reading with all that tells it from another of the same words. */
export function formOf(reading: XmlElement): string {
  const details = descendants(contentOf(reading)).flatMap((element) => {
    const isInner = markOf(element, 'role') !== undefined;
    const isTelling =
      !isInner &&
      (isTei(
        element,
        'gap',
        'space',
        'unclear',
        'supplied',
        'surplus',
        'sic',
        'add',
        'del',
        'abbr',
        ...EDGES.keys(),
      ) ||
        isPecia(element, 'change'));
    return isTelling ? element.name.local : isInner ? [] : (markOf(element, 'rend') ?? []);
  });
  return JSON.stringify([plainLine(reading).normalize(), markOf(reading, 'rend'), details]);
}

function isEmpty(content: XmlElement): boolean {
  const sole = soleContent(content);
  return (
    !isVisible(content) ||
    (isTei(sole, 'gap') && /^omi(?:ssion|tted)$/.test(attributeOf(sole, 'reason') ?? ''))
  );
}

/** A scribe omits, a scholar deletes, and a witness that is lost does neither. */
function absenceOf(rdg: XmlElement, { absent }: Lemma): Term {
  const witnesses = tokensOf(attributeOf(rdg, 'wit'));
  if (/^lac/i.test(attributeOf(rdg, 'type') ?? attributeOf(rdg, 'cause') ?? '')) return 'lacuna';
  if (witnesses.length === 0) return isAttributed(rdg) ? 'deleted' : 'omitted';
  return witnesses.every((witness) => absent.includes(witness)) ? 'absent' : 'omitted';
}

/** Where only the type differs, the entry says so: two words that look almost alike would puzzle. */
function lookOf(rdg: XmlElement, { lem, words }: Lemma, preparation: Preparation): XmlContent {
  const looksOf = (reading: XmlElement): string =>
    [reading, ...childElements(reading)].flatMap((each) => markOf(each, 'rend') ?? []).join(' ');
  const looks = looksOf(rdg);
  if (plainLine(rdg) !== words || looks === looksOf(lem)) return undefined;
  if (looks === '' || looks === 'italic')
    return inParentheses(term(looks === '' ? 'upright' : 'italic', preparation));
  return inParentheses(remark(looks));
}
