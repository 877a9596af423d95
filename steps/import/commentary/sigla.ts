import { withoutStop, type Footnote } from './footnotes.js';

export const OMISSION = /^om\.\s*/;

const KEYWORDS = ['om', 'add', 'correxi', 'conieci'];
const COMMA = /[,،]/;
const WORD_END = /[\s,،]/;

/** A capital or a digit makes a siglum, as in `Vat` and `w1`, and so does being a single letter. */
const SIGLUM_FORM = /^\p{Lu}|^\p{L}.*\p{Nd}|^\p{Nd}+$|^\p{L}\p{M}*\P{L}*$/u;
const NAME_FORM = /^\p{Lu}[\p{Ll}\p{M}]{2,}$/u;

/** Tells sigla from the words of a reading: by their form, or by their use in the footnotes of one file. */
export class Sigla {
  readonly #known = new Set<string>();

  constructor(footnotes: Iterable<Footnote>) {
    const seen = new Set<string>();
    for (const { body } of footnotes) {
      const [beforeNote = ''] = body.split(';', 1);
      const groups = beforeNote.split(':').map(withoutStop);
      for (const word of new Set(groups.map(lastWord))) (seen.has(word) ? this.#known : seen).add(word);
      for (const group of groups.filter((each) => OMISSION.test(each))) {
        this.#known.add(lastWord(group.replace(OMISSION, '')));
      }
    }
    for (const word of ['', ...KEYWORDS]) this.#known.delete(word);
  }

  /** Whether the last word of a text is a siglum. */
  ends(text: string): boolean {
    const word = lastWord(text);
    return this.#known.has(word) || SIGLUM_FORM.test(word);
  }

  /** Whether a group is one word that may as well be a name which has lost its siglum. */
  isDoubtful(group: string): boolean {
    return NAME_FORM.test(group) && !this.#known.has(group);
  }

  /** The sigla of a group are a list at its end. A comma before the first of them is part of the reading. */
  split(group: string): { words: string; sigla: string[] } {
    const parts = group.split(COMMA);
    const lastPhrase = parts.findLastIndex((part) => /\s/.test(bare(part)));
    const start = parts.findIndex((part, index) => index >= lastPhrase && this.ends(part));
    if (start < 0) return { words: group, sigla: [] };
    const upToSiglum = withoutStop(group.slice(0, parts.slice(0, start + 1).join(',').length));
    const words = upToSiglum.slice(0, upToSiglum.length - (upToSiglum.split(WORD_END).at(-1)?.length ?? 0));
    const sigla = parts.slice(start).map(lastWord).filter(Boolean);
    return { words: /[^\s\p{Cf}]/u.test(words) ? words.trim() : '', sigla };
  }
}

/** As a siglum is compared: composed, without a final stop or invisible marks of direction. */
function bare(text: string): string {
  return withoutStop(text.replace(/\p{Cf}/gu, '').normalize());
}

function lastWord(text: string): string {
  return bare(text).split(WORD_END).at(-1) ?? '';
}
