import {
  attributeOf,
  childElements,
  normalizeSpace,
  walk,
  withChildren,
  type XmlElement,
} from '../../../engine/index.js';
import { indexAt, RunningText, wordsOf, type Span } from '../../../tei/text/running-text.js';
import { isTei } from '../../../tei/tei.js';
import { flag, printElement } from './markup.js';
import { Ordinals } from './ordinals.js';

/** Elements whose capitals are not those of a sentence's beginning. */
const NAMES = ['name', 'persName', 'placeName', 'orgName', 'geogName', 'title', 'c', 'num'];

/** A lemma of more words may be shortened, so its first and last word are told apart by themselves. */
const SHORT = 4;

/**
 * Gives each `app` and `cit` of the running text a `print:lemma`: the words that its entry is about, each as a
 * `print:word`. An empty lemma has no words, and the word before it as `previous`.
 */
export function addLemmas(text: XmlElement, labelPrefix: string): XmlElement {
  const running = new RunningText(text);
  const ordinals = new Ordinals(running, labelPrefix);
  const isName = coverage(text, running, NAMES);
  const isSupplied = coverage(text, running, ['supplied']);

  const lemmaOf = (entry: XmlElement, place: Span): XmlElement => {
    const [lem] = childElements(entry, 'lem');
    const given = normalizeSpace((lem && attributeOf(lem, 'n')) ?? '');
    const tokens = tokensIn(running, place);
    if (tokens.length === 0 && !(given && attributeOf(entry, 'from'))) {
      const previous = running.words[indexAt(running.words, place.start) - 1];
      return printElement('lemma', { previous: given || (previous && running.slice(previous)) });
    }
    const [first, last] = [tokens[0], tokens.at(-1)];
    const written = given ? given.split(' ') : tokens.map((token) => running.slice(token));
    const names = new Set(tokens.filter(isName).map((token) => keyOf(running.slice(token))));
    const words = written.map((word, index) => {
      const token = given ? undefined : tokens[index];
      const isLast = index === written.length - 1;
      const counted = written.length > SHORT ? (index === 0 && first) || (isLast && last) : isLast && place;
      const repetitions = counted && isTei(entry, 'app') ? ordinals.repetitionsOf(counted) : undefined;
      const marks = { name: flag(names.has(keyOf(word))), supplied: flag(!!token && isSupplied(token)) };
      return printElement('word', { ...marks, ...repetitions }, word);
    });
    return printElement(
      'lemma',
      { text: (normalizeSpace(running.slice(place)) || given).normalize() },
      words,
    );
  };

  const lemmas = new Map<XmlElement, XmlElement>();
  walk(text, (node) => {
    const place = isTei(node, 'app', 'cit') && running.spanOf(node);
    if (place) lemmas.set(node, lemmaOf(node, place));
  });
  return running.edit(ordinals.insertions(), (original, edited) =>
    lemmas.has(original) ? withChildren(edited, [edited.children, lemmas.get(original)]) : edited,
  );
}

function tokensIn(running: RunningText, span: Span): Span[] {
  return Array.from(running.slice(span).matchAll(/[^ \r]+/g), ({ 0: token, index }) => ({
    start: span.start + index,
    end: span.start + index + token.length,
  }));
}

function keyOf(token: string): string {
  return wordsOf(token)[0]?.key ?? token;
}

/** A test of whether a span begins within one of the named elements. */
function coverage(text: XmlElement, running: RunningText, names: readonly string[]): (span: Span) => boolean {
  const spans: Span[] = [];
  walk(text, (node) => {
    const span = isTei(node, ...names) && running.spanOf(node);
    if (span) spans.push(span);
    return !span;
  });
  return ({ start }) => (spans[indexAt(spans, start)]?.start ?? Infinity) <= start;
}
