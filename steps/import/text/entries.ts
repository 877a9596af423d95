import type { Location } from '../../../engine/public.js';
import { UNKNOWN_WITNESS } from '../pointers.js';
import { placeIn, quoted, type Findings, type SourceLine } from '../source.js';
import { splitAtMarks } from './marks.js';

export const ENTRY_KINDS = ['variants', 'rejected', 'notes'] as const;
export type EntryKind = (typeof ENTRY_KINDS)[number];

/** What an editor says of some words: `12 (lemma) content [witnesses]`. */
export interface Entry {
  readonly kind: EntryKind;
  /** The number of the line in which the lemma begins. */
  readonly line: number;
  readonly lemma: string;
  /** Which occurrence in that line is meant, if the entry says so: `(lemma#2)`. */
  readonly occurrence: number | undefined;
  readonly content: string;
  readonly witnesses: readonly string[];
  readonly location: Location;
}

/** `(lemma) rest`, as part of an entry line. */
interface Part {
  readonly key: string;
  readonly rest: string;
  readonly location: Location;
}

interface Fault {
  readonly fault: string;
  readonly location: Location;
}

const FORMS: Readonly<Record<EntryKind, string>> = {
  variants: '12 (lemma) reading [A, B] (lemma) reading [C]',
  rejected: '12 (corrected) rejected ; (corrected) rejected',
  notes: '12 (words) The note.',
};

const LINE_NUMBER = /^(\d+)(?:\s*[-–]\s*\d+)?[.:]?\s*/;

export function readEntries(kind: EntryKind, lines: readonly SourceLine[], findings: Findings): Entry[] {
  const refuse = (message: string, location: Location): [] => {
    findings.error({ code: 'malformed-entry', message, location, help: `the form is: ${FORMS[kind]}` });
    return [];
  };
  return lines.flatMap((line) => {
    const { text, location } = line;
    if (text === '' || text.startsWith('#')) return [];
    const [prefix, number] = LINE_NUMBER.exec(text) ?? [];
    if (prefix === undefined) {
      if (/[([]/.test(text)) return refuse('this entry does not begin with the number of a line', location);
      findings.warn({
        code: 'not-an-entry',
        message: 'this line is no entry, and is left out',
        location,
        help: 'an entry must stand on one line; begin a heading or a comment with #',
      });
      return [];
    }
    return Array.from(partsOf(kind, line, prefix.length)).flatMap((part) => {
      const entry = 'fault' in part ? part.fault : toEntry(kind, Number(number), part, findings);
      return typeof entry === 'string' ? refuse(entry, part.location) : entry;
    });
  });
}

/** The parts of an entry line from an offset on. After a fault in its brackets, the rest cannot be divided. */
function* partsOf(kind: EntryKind, line: SourceLine, start: number): Generator<Part | Fault> {
  const { text } = line;
  do {
    const location = placeIn(line, start);
    const opens = text[start] === '(';
    const keyEnd = opens ? closingBracket(text, start) : -1;
    if (keyEnd < 0) {
      yield {
        fault: opens ? 'this bracket is not closed' : 'a lemma in round brackets is expected here',
        location,
      };
      return;
    }
    const [end, next] = endOfPart(kind, text, keyEnd + 1);
    yield { key: text.slice(start + 1, keyEnd), rest: text.slice(keyEnd + 1, end).trim(), location };
    start = next;
  } while (start < text.length);
}

/** A lemma may hold brackets of its own. */
function closingBracket(text: string, start: number): number {
  for (let index = start, depth = 0; index < text.length; index++) {
    if (text[index] === '(') depth++;
    else if (text[index] === ')' && --depth === 0) return index;
  }
  return -1;
}

const SEPARATORS = {
  // A bracket inside a word or inside square brackets, as in "d(omi)n(u)s", belongs to the reading.
  variants: /\[[^[\]]*\]|(?<separator>(?<=[\s\]]|\][;,.])(?=\())/g,
  rejected: /(?<separator>;\s*)/g,
};

/** Where the part of an entry line ends, and where the next begins. */
function endOfPart(kind: EntryKind, text: string, from: number): [number, number] {
  if (kind !== 'notes') {
    const separator = SEPARATORS[kind];
    separator.lastIndex = from;
    for (let match = separator.exec(text); match; match = separator.exec(text)) {
      if (match.groups?.separator !== undefined) return [match.index, match.index + match[0].length];
    }
  }
  return [text.length, text.length];
}

/** The entry, or what is wrong with it. */
function toEntry(
  kind: EntryKind,
  line: number,
  { key, rest, location }: Part,
  findings: Findings,
): Entry | string {
  const [, words = key, nth] = /^(.*\S)\s*#(\d+)$/s.exec(key.trim()) ?? [];
  // A lemma that was copied from the text may have brought a folio mark along.
  const lemma = splitAtMarks(words)
    .filter((part) => typeof part === 'string')
    .join('')
    .trim();
  if (lemma === '') return 'this lemma is empty';
  const entry = { kind, line, lemma, occurrence: nth === undefined ? undefined : Number(nth), location };
  if (rest === '') return `nothing follows the lemma ${quoted(lemma)}`;
  if (kind !== 'variants') return { ...entry, content: rest, witnesses: [] };

  if (rest.lastIndexOf('[') > rest.lastIndexOf(']'))
    return `the witnesses for ${quoted(lemma)} lack their "]"`;
  const list = /\[([^[\]]*)\][\s;,.]*$/.exec(rest);
  const content = rest.slice(0, list?.index).trim();
  const sigla =
    list?.[1]
      ?.split(',')
      .map((siglum) => siglum.trim())
      .filter(Boolean) ?? [];
  const stray = /(?<!\S)\[\p{Lu}[\p{Lu}\d, ]*\](?!\p{L})/u.exec(content);
  if (stray) {
    findings.warn({
      code: 'witnesses-in-reading',
      message: `${quoted(stray[0])} is taken as part of the reading ${quoted(content)}`,
      location,
      help: 'witnesses end a reading; repeat the lemma before each further one',
    });
  }
  return { ...entry, content, witnesses: sigla.length > 0 ? sigla : [UNKNOWN_WITNESS] };
}
