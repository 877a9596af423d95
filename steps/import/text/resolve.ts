import { indexAt, type Span } from '../../../tei/index.js';
import { quoted, type Findings } from '../source.js';
import type { Entry, EntryKind } from './entries.js';
import { whyNotFound } from './not-found.js';
import type { NumberedText } from './numbered-text.js';

/** Some words of the text, with all that one kind of entry says of them. */
export interface Passage extends Span {
  readonly kind: EntryKind;
  readonly entries: [Entry, ...Entry[]];
}

/** An entry, and the places that it could mean. */
interface Sought {
  readonly entry: Entry;
  readonly spans: readonly Span[];
}

/** Finds the words that the entries of one file are about. */
export function resolveEntries(entries: readonly Entry[], text: NumberedText, findings: Findings): Passage[] {
  const byLine = new Map<number, Sought[]>();
  for (const entry of entries) {
    const spans = text.find(entry.lemma, entry.line);
    const sought = { entry, spans };
    if (!spans[(entry.occurrence ?? 1) - 1]) findings.error(whyNotFound(entry, text));
    else if (!byLine.get(entry.line)?.push(sought)) byLine.set(entry.line, [sought]);
  }
  return [...byLine.values()].flatMap((line) => resolveLine(line, findings));
}

function resolveLine(line: readonly Sought[], findings: Findings): Passage[] {
  const places = new Map<Entry, Span>();
  /** For each lemma, the entry that had it last, and the occurrence that it took. */
  const last = new Map<readonly Span[], { entry: Entry; span: Span }>();
  let position = 0;
  for (const { entry, spans } of inSearchOrder(line)) {
    const before = entry.occurrence === undefined ? last.get(spans) : undefined;
    const span = before ? repeated(entry, spans, before, findings) : first(entry, spans, position);
    if (!span) continue;
    places.set(entry, span);
    if (entry.occurrence === undefined) last.set(spans, { entry, span });
    if (!before && entry.occurrence === undefined && entry.kind !== 'notes') position = span.end;
  }

  const passages = new Map<Span, Passage>();
  for (const { entry } of line) {
    const span = places.get(entry);
    if (span && !passages.get(span)?.entries.push(entry)) {
      passages.set(span, { ...span, kind: entry.kind, entries: [entry] });
    }
  }
  return [...passages.values()];
}

/** Variants may be listed in any order; the other kinds are sought as they are written. */
function inSearchOrder(line: readonly Sought[]): readonly Sought[] {
  const start = ({ entry, spans }: Sought): number =>
    entry.kind === 'variants' ? (spans[0]?.start ?? 0) : 0;
  return line.toSorted((a, b) => start(a) - start(b));
}

/** A lemma is sought after the one before it. Failing that, it lies inside that one or earlier in the line. */
function first({ occurrence }: Entry, spans: readonly Span[], position: number): Span | undefined {
  return occurrence === undefined ? (nextFrom(spans, position) ?? spans[0]) : spans[occurrence - 1];
}

/** Within one entry line, a repeated lemma adds a variant. Otherwise it means the next occurrence, if there is one. */
function repeated(
  entry: Entry,
  spans: readonly Span[],
  before: { entry: Entry; span: Span },
  findings: Findings,
): Span {
  const isSameLine = entry.location.line === before.entry.location.line;
  const next = isSameLine && entry.kind === 'variants' ? undefined : nextFrom(spans, before.span.end);
  if (next && !isSameLine) {
    const [previous, taken] = [before.span, next].map(({ end }) => indexAt(spans, end));
    findings.warn({
      code: 'repeated-lemma',
      message: `${quoted(entry.lemma)} already has an entry in line ${entry.line}, so this one goes to its next occurrence`,
      location: entry.location,
      help: `write (${entry.lemma}#${taken ?? ''}) if that is right, or else (${entry.lemma}#${previous ?? ''})`,
    });
  }
  return next ?? before.span;
}

function nextFrom(spans: readonly Span[], position: number): Span | undefined {
  let index = indexAt(spans, position);
  while ((spans[index]?.start ?? Infinity) < position) index++;
  return spans[index];
}
