import { quoted, type Findings } from '../source.js';
import { withoutStop, type Footnote } from './footnotes.js';

/** What one group of a footnote says. Corrections and conjectures are the editor's, and have no witnesses. */
export interface Reading {
  readonly kind: 'variant' | 'omission' | 'addition' | 'correction' | 'conjecture';
  readonly words: string;
  readonly sigla: readonly string[];
}

export interface Analysis {
  readonly readings: readonly Reading[];
  readonly note: string | undefined;
}

const EMENDATION = /^(correxi|conieci)(?!\S)\s*/;
const OMISSION = /^om\.\s*/;
const ADDITION = /(?<!\S)add\.\s*/;
const COMMA = /[,،]/;
const WORD_END = /[\s,،]/;

/** A capital or a digit makes a siglum, as in `Vat` and `w1`, and so does being a single letter. */
const SIGLUM_FORM = /^\p{Lu}|^\p{L}.*\p{Nd}|^\p{Nd}+$|^\p{L}\p{M}*\P{L}*$/u;
const NAME_FORM = /^\p{Lu}[\p{Ll}\p{M}]{2,}$/u;

/** Reads the bodies of the footnotes of one file. A siglum is told from a word by its form, or by its use in the others. */
export class ReadingParser {
  readonly #findings: Findings;
  readonly #known = new Set<string>();

  constructor(footnotes: readonly Footnote[], findings: Findings) {
    this.#findings = findings;
    const seen = new Set<string>();
    for (const { body } of footnotes) {
      const groups = (body.split(';', 1)[0] ?? '').split(':').map(withoutStop);
      const omitting = groups.filter((group) => OMISSION.test(group));
      const ends = new Set(groups.map(lastWord));
      for (const word of ends) (seen.has(word) ? this.#known : seen).add(word);
      for (const group of omitting) this.#known.add(lastWord(group.replace(OMISSION, '')));
    }
    for (const word of ['', 'om', 'add', 'correxi', 'conieci']) this.#known.delete(word);
  }

  analyse(footnote: Footnote): Analysis {
    const { lemma, body } = footnote;
    if (lemma === undefined || body === '') {
      this.#warn(
        footnote,
        'unreadable-footnote',
        'is not of the form "lemma ] readings", so it is kept as a note',
        'write it like this: red ] A: rod B',
      );
      return { readings: [], note: [lemma, body].join(' ').trim() };
    }
    const [groups, note] = this.#splitNote(body);
    const readings: Reading[] = [];
    for (const [index, typed] of groups.split(':').map(withoutStop).entries()) {
      const [emendation = '', verb] = EMENDATION.exec(typed) ?? [];
      if (verb)
        readings.push({ kind: verb === 'correxi' ? 'correction' : 'conjecture', words: lemma, sigla: [] });
      const group = typed.slice(emendation.length);
      if (group === '') continue;
      const reading = this.#read(group, lemma, index === 0, readings.at(-1)?.kind === 'addition');
      if (reading.sigla.length === 0) {
        this.#warn(
          footnote,
          'missing-siglum',
          `names no witness for ${quoted(group)}`,
          'end each reading with its sigla, as in: rod B, C',
        );
      } else if (/^(om|add)(?!\S)/.test(reading.words)) {
        this.#warn(
          footnote,
          'keyword-without-stop',
          `has the reading ${quoted(reading.words)}`,
          'an omission is written "om.", and an addition "add.", with the full stop',
        );
      }
      readings.push(reading);
    }
    return { readings, note };
  }

  /** The note follows the first semicolon that ends a group; an earlier one is part of a reading. */
  #splitNote(body: string): [string, string | undefined] {
    const parts = body.split(';');
    const ending = parts.findIndex((part, index) => {
      const word = lastWord(withoutStop(part));
      return index === parts.length - 2 || word === '' || EMENDATION.test(word) || this.#isSiglum(word);
    });
    if (ending < 0) return [body, undefined];
    return [
      parts.slice(0, ending + 1).join(';'),
      parts
        .slice(ending + 1)
        .join(';')
        .trim() || undefined,
    ];
  }

  #read(group: string, lemma: string, isFirst: boolean, followsAddition: boolean): Reading {
    const { words, sigla } = this.#splitSigla(group.replace(OMISSION, 'om. '), isFirst);
    if (words === '') return { kind: 'variant', words: lemma, sigla };
    if (words === 'om.' || group === 'om') return { kind: 'omission', words: '', sigla };
    const isAddition = followsAddition || ADDITION.test(words);
    return { kind: isAddition ? 'addition' : 'variant', words: words.replace(ADDITION, '').trim(), sigla };
  }

  /** The sigla are a list at the end. A comma before the first of them is part of the reading. */
  #splitSigla(group: string, isFirst: boolean): Pick<Reading, 'words' | 'sigla'> {
    const parts = group.split(COMMA);
    const from = Math.max(
      0,
      parts.findLastIndex((part) => /\s/.test(bare(part))),
    );
    const start = parts.findIndex((part, index) => index >= from && this.#isSiglum(lastWord(part)));
    // What stands alone after the first group is more likely a name that has lost its siglum.
    const isName = !isFirst && NAME_FORM.test(group) && !this.#known.has(group);
    if (start < 0 || isName) return { words: group, sigla: [] };
    const upToSiglum = withoutStop(group.slice(0, parts.slice(0, start + 1).join(',').length));
    const words = upToSiglum.slice(0, upToSiglum.length - (upToSiglum.split(WORD_END).at(-1)?.length ?? 0));
    return {
      words: /[^\s\p{Cf}]/u.test(words) ? words.trim() : '',
      sigla: parts.slice(start).map(lastWord).filter(Boolean),
    };
  }

  #isSiglum(word: string): boolean {
    return this.#known.has(word) || SIGLUM_FORM.test(word);
  }

  #warn({ number, location }: Footnote, code: string, fault: string, help: string): void {
    this.#findings.warn({ code, message: `footnote ${number} ${fault}`, location, help });
  }
}

/** As a siglum is compared: composed, without a final stop or invisible marks of direction. */
function bare(text: string): string {
  return withoutStop(text.replace(/\p{Cf}/gu, '').normalize());
}

function lastWord(text: string): string {
  return bare(text).split(WORD_END).at(-1) ?? '';
}
