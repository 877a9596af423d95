import type { Problem } from '../../../engine/public.js';
import { quoted, type Findings } from '../source.js';
import { withoutStop, type Footnote } from './footnotes.js';
import { OMISSION, type Sigla } from './sigla.js';

/** What one group of a footnote says. Corrections and conjectures are the editor's, and have no witnesses. */
export interface Reading {
  readonly kind: 'variant' | 'omission' | 'addition' | 'correction' | 'conjecture';
  readonly words: string;
  readonly sigla: readonly string[];
}

export interface Analysis {
  readonly footnote: Footnote;
  readonly readings: readonly Reading[];
  readonly note: string | undefined;
}

const EMENDATION = /^(correxi|conieci)(?!\S)\s*/;
const ADDITION = /(?<!\S)add\.\s*/;

/** Reads the body of a footnote: `group: group; note`. */
export function analyse(footnote: Footnote, sigla: Sigla, findings: Findings): Analysis {
  const { number, lemma, body, location } = footnote;
  const warn = (fault: Problem): void =>
    findings.warn({ ...fault, message: `footnote ${number} ${fault.message}`, location });
  if (lemma === undefined || body === '') {
    warn({
      code: 'unreadable-footnote',
      message: 'is not of the form "lemma ] readings", so it is kept as a note',
      help: 'write it like this: red ] A: rod B',
    });
    return { footnote, readings: [], note: [lemma, body].join(' ').trim() };
  }

  const { groups, note } = divideBody(body, sigla);
  const readings: Reading[] = [];
  for (const [index, typed] of groups.entries()) {
    const [emendation = '', verb] = EMENDATION.exec(typed) ?? [];
    if (verb)
      readings.push({ kind: verb === 'correxi' ? 'correction' : 'conjecture', words: lemma, sigla: [] });
    const group = typed.slice(emendation.length).replace(OMISSION, 'om. ');
    if (group === '') continue;
    // The first group usually is a siglum alone; a later one seldom.
    const parts = index > 0 && sigla.isDoubtful(group) ? { words: group, sigla: [] } : sigla.split(group);
    const reading = classify(parts, lemma, readings.at(-1));
    const fault = faultOf(reading, group);
    if (fault) warn(fault);
    readings.push(reading);
  }
  return { footnote, readings, note };
}

/** The note follows the first semicolon that ends a group; an earlier one is part of a reading. */
function divideBody(body: string, sigla: Sigla): { groups: string[]; note: string | undefined } {
  const parts = body.split(';');
  const endsGroup = (part: string): boolean =>
    sigla.ends(part) || /^$|correxi$|conieci$/.test(withoutStop(part));
  const last = parts.findIndex((part, index) => index >= parts.length - 2 || endsGroup(part));
  const [groups, note] = [parts.slice(0, last + 1).join(';'), parts.slice(last + 1).join(';')];
  return { groups: groups.split(':').map(withoutStop), note: note.trim() || undefined };
}

function classify(
  { words, sigla }: Omit<Reading, 'kind'>,
  lemma: string,
  previous: Reading | undefined,
): Reading {
  if (words === '') return { kind: 'variant', words: lemma, sigla };
  // Where no siglum follows, the stop has gone as that of the group.
  if (words === (sigla.length > 0 ? 'om.' : 'om')) return { kind: 'omission', words: '', sigla };
  const isAddition = previous?.kind === 'addition' || ADDITION.test(words);
  return { kind: isAddition ? 'addition' : 'variant', words: words.replace(ADDITION, '').trim(), sigla };
}

function faultOf({ words, sigla }: Reading, group: string): Problem | undefined {
  if (sigla.length === 0) {
    const help = 'end each reading with its sigla, as in: rod B, C';
    return { code: 'missing-siglum', message: `names no witness for ${quoted(group)}`, help };
  }
  if (/^(om|add)(?!\S)/.test(words)) {
    const help = 'an omission is written "om.", and an addition "add.", with the full stop';
    return { code: 'keyword-without-stop', message: `has the reading ${quoted(words)}`, help };
  }
  return undefined;
}
