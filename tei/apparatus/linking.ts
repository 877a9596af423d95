import {
  attributeOf,
  childElements,
  descendants,
  hasDescendant,
  normalizeSpace,
  withAttribute,
  withChildren,
  type XmlContent,
  type XmlDocument,
  type XmlElement,
  type XmlNode,
} from '../../engine/index.js';
import { idIn } from '../pointers/edition.js';
import { plainLine } from '../text/plain-text.js';
import { Locations } from './locations.js';
import { findRepeatedWords, lastWords } from './lemma-span.js';
import { hasAttribute } from './reading.js';
import { isBlock } from '../vocabulary/roles.js';
import { RunningText, type Insertion, type Span } from '../text/running-text.js';
import { isTei, tei } from '../tei.js';
import type { Warn } from '../warn.js';

const STRING_RANGE = /^string-range\(\s*([^\s,]+)\s*,\s*(\d+)\s*,\s*(\d+)\s*\)$/;

/** An `app` and the words that it is about. */
interface Entry extends Span {
  readonly app: XmlElement;
  readonly words: string;
  /** Stands at the start of the words. */
  readonly anchor: XmlElement;
  /** Stands at their end. The two remain where the words cannot be wrapped. */
  readonly pointer: XmlElement;
}

/**
 * Moves the words that an `app` points at into its `lem` (TEI Guidelines, "Linking the Apparatus to the Text").
 * It points with `from` and `to`, with `loc`, or, if the header declares that the text stands outside the
 * entries, by repeating the words before it in its `lem`.
 * A lemma that was written differently is kept as `lem/@n`. Where the words overlap other markup, the `app`
 * follows them, with an empty `lem`, and its `from` points at their start.
 */
export function toParallelSegmentation(document: XmlDocument, warn: Warn): XmlDocument {
  if (!hasDescendant(document, 'app')) return document;
  const elements = descendants(document);
  const methods = elements
    .filter((each) => isTei(each, 'variantEncoding'))
    .map((each) => attributeOf(each, 'method'));
  const standsApart = methods.some(
    (method) => method === 'double-end-point' || method === 'location-referenced',
  );
  const listed = new Set<XmlElement>(
    elements.filter((each) => isTei(each, 'listApp')).flatMap((list) => childElements(list)),
  );
  const points = (app: XmlElement): boolean =>
    hasAttribute(app, 'from', 'to') ||
    listed.has(app) ||
    (standsApart && (writtenLemma(app) !== '' || lemOf(app) === undefined));
  const apps = new Set<XmlElement>(elements.filter((element) => isTei(element, 'app') && points(element)));
  if (apps.size === 0) return document;

  const text = new RunningText(document, (element) => apps.has(element));
  const ids = new Map(elements.map((element) => [attributeOf(element, 'xml:id'), element]));
  const locations = new Locations(document, text);
  const spanFor = (app: XmlElement): Span | undefined => {
    if (hasAttribute(app, 'from', 'to')) return pointedAt(app, text, ids, warn);
    if (listed.has(app)) return locations.find(attributeOf(app, 'loc') ?? '', writtenLemma(app));
    return writtenLemma(app) === '' ? text.spanOf(app) : repeatedBy(app, text, warn);
  };
  const entries = [...apps].flatMap((app, index): Entry[] => {
    const span = spanFor(app);
    return span ? [createEntry(app, span, normalizeSpace(text.slice(span)), `pecia-lemma-${index + 1}`)] : [];
  });

  const moved = new Set(entries.map(({ app }) => app));
  const byPointer = new Map<XmlNode, Entry>(entries.map((entry) => [entry.pointer, entry]));
  const anchors = new Set<XmlNode>(entries.map(({ anchor }) => anchor));
  return text.edit(insertionsFor(entries), (original, edited) => {
    if (moved.has(original)) return undefined;
    if (original === edited) return original;
    const nodes = wrapLemmas(edited.children, byPointer);
    if (isBlock(edited)) return withChildren(edited, nodes);
    // An end point at the edge of a phrase may meet its partner outside the phrase.
    const start = nodes.findIndex((node) => !anchors.has(node));
    const end = nodes.findLastIndex((node) => !byPointer.has(node)) + 1;
    return [nodes.slice(0, start), withChildren(edited, nodes.slice(start, end)), nodes.slice(end)];
  });
}

/** Whether a `lem` stands in for one that an entry leaves to its reader, as a location-referenced one may. */
export function isUnstated(lem: XmlElement): boolean {
  return attributeOf(lem, 'type') === 'unstated';
}

export function unstatedLemma(): XmlElement {
  return tei('lem', { type: 'unstated' });
}

function lemOf(app: XmlElement): XmlElement | undefined {
  return app.children.find((child) => isTei(child, 'lem'));
}

function writtenLemma(app: XmlElement): string {
  const lem = lemOf(app);
  return lem ? plainLine(lem) : '';
}

function pointedAt(
  app: XmlElement,
  text: RunningText,
  ids: ReadonlyMap<string | undefined, XmlElement>,
  warn: Warn,
): Span | undefined {
  const locate = (pointer: string): Span | undefined => {
    const fragment = idIn(pointer.trim());
    const [, id = fragment, offset, length] = STRING_RANGE.exec(fragment) ?? [];
    const target = ids.get(id);
    const span = target && text.spanOf(target);
    if (!span || offset === undefined) return span;
    const start = span.start + Number(offset);
    return { start, end: start + Number(length) };
  };
  const [from, to] = [attributeOf(app, 'from'), attributeOf(app, 'to')];
  // Classical Text Editor puts the app at the start of its lemma, and gives only the end.
  const first = from === undefined ? text.spanOf(app) : locate(from);
  const last = to === undefined ? first && impliedEnd(first, text.spanOf(app)) : locate(to);
  if (first && last && first.start <= last.end) return text.trim({ start: first.start, end: last.end });
  warn({
    code: 'unresolved-end-point',
    message: `this app points at no passage of the text (from "${from ?? ''}" to "${to ?? ''}")`,
    location: app.location,
    help: 'give "from" and "to" the ids of two anchors, in the order of the text',
  });
  return undefined;
}

/** Without `to`, a lemma ends at its `app` if that follows a point or lies within the passage; else it is the passage. */
function impliedEnd(first: Span, app: Span | undefined): Span {
  if (!app) return first;
  const isWithin = first.start < app.start && app.start <= first.end;
  return isWithin || first.start === first.end ? app : first;
}

function repeatedBy(app: XmlElement, text: RunningText, warn: Warn): Span | undefined {
  const place = text.spanOf(app);
  if (!place) return undefined;
  const lemma = writtenLemma(app);
  const span = findRepeatedWords(text, lemma, place.start);
  if (span) return span;
  // A lemma that touches the word before it cannot be meant to be read after that word.
  const guess = /\S/.test(text.text.charAt(place.start - 1))
    ? lastWords(text, lemma, place.start)
    : undefined;
  const remedy = guess ? `applied to "${normalizeSpace(text.slice(guess))}"` : 'taken as part of the text';
  warn({
    code: 'lemma-not-found',
    message: `the lemma "${lemma}" does not repeat the words before it, so it is ${remedy}`,
    location: app.location,
    help: 'variantEncoding declares that the text stands outside the entries; make the lemma agree with the text',
  });
  return guess;
}

function createEntry(app: XmlElement, span: Span, words: string, id: string): Entry {
  const isLoose = !lemOf(app) && !hasAttribute(app, 'from', 'to');
  const stated = isLoose ? withChildren(app, [unstatedLemma(), app.children]) : app;
  const pointer = withLemma(
    stated,
    [],
    writtenLemma(app) || words || undefined,
    words ? `#${id}` : undefined,
  );
  return { ...span, app, words, pointer, anchor: tei('anchor', { 'xml:id': id }) };
}

function withLemma(app: XmlElement, content: XmlContent, n: string | undefined, from?: string): XmlElement {
  const old = lemOf(app);
  const lem = withChildren(old ?? tei('lem'), content);
  const named = withAttribute(lem, 'n', attributeOf(lem, 'n') ?? n);
  // A note in the old lemma is about the lemma, and must not become a note on the text.
  const details = childElements(old ?? tei('lem'), 'note').map((note) => tei('witDetail', {}, note.children));
  const children = [named, details, app.children.filter((child) => child !== old)];
  return withChildren(withAttribute(withAttribute(app, 'to', undefined), 'from', from), children);
}

/** At one place, inner entries end first and outer entries start first. */
function insertionsFor(entries: readonly Entry[]): Insertion[] {
  const outerFirst = entries.toSorted((a, b) => a.start - b.start || b.end - a.end);
  return [
    ...outerFirst
      .toReversed()
      .map(({ end, pointer }): Insertion => ({ offset: end, belongsTo: 'previous', content: pointer })),
    ...outerFirst
      .filter(({ words }) => words !== '')
      .map(({ start, anchor }): Insertion => ({ offset: start, belongsTo: 'next', content: anchor })),
  ];
}

/** Replaces each anchor, the words after it and its pointer by one `app`, if they are siblings. */
function wrapLemmas(siblings: readonly XmlNode[], byPointer: ReadonlyMap<XmlNode, Entry>): XmlNode[] {
  const nodes: XmlNode[] = [];
  for (const node of siblings) {
    const entry = byPointer.get(node);
    const start = entry ? nodes.lastIndexOf(entry.anchor) : -1;
    if (entry && start >= 0) {
      const written = writtenLemma(entry.app);
      const n = written === '' || written.normalize() === entry.words.normalize() ? undefined : written;
      nodes.push(withLemma(entry.app, nodes.splice(start).slice(1), n));
    } else nodes.push(node);
  }
  return nodes;
}
