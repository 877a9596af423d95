import { throwProblems, type Problem } from '../../../engine/index.js';

export interface DictionaryOptions {
  readonly uri: string;
  readonly separator: string;
  /** Prefer the entries that keep an old verb ending. */
  readonly preserve: boolean;
}

const ALWAYS = '0';
const OLD_ENDING = '1';
const MODERN_ENDING = '2';

/** A spelling dictionary in the format of Visualizing English Print: `old:new:class`, with commas for blanks. */
export class Dictionary {
  readonly #entries = new Map<string, string>();
  /** For each word that starts a phrase, the most words that such a phrase has. */
  readonly #reach = new Map<string, number>();

  constructor(text: string, { uri, separator, preserve }: DictionaryOptions) {
    const problems: Problem[] = [];
    const modernized = new Set<string>();
    for (const [index, written] of text.normalize().split('\n').entries()) {
      const line = written.trimStart();
      if (line === '' || line.startsWith('#')) continue;
      const [old = '', modern, given = ''] = line.split(separator);
      const [phrase, kind] = [wordsIn(old), given.trim() || ALWAYS];
      if (phrase === '' || modern === undefined) {
        problems.push({
          code: 'invalid-dictionary',
          message: `this line is not of the form old${separator}new`,
          location: { uri, line: index + 1 },
          help: 'start a comment with #, or name another separator with dictionary-separator',
        });
      } else if (kind === MODERN_ENDING && !preserve) {
        modernized.add(phrase);
        this.#add(phrase, wordsIn(modern));
      } else if (kind === ALWAYS || (kind === OLD_ENDING && !modernized.has(phrase))) {
        this.#add(phrase, wordsIn(modern));
      }
    }
    // With the wrong separator every line is at fault, and a few say enough.
    throwProblems(problems.slice(0, 10));
  }

  /** Replaces the longest entry at each word, from left to right. A replacement is not looked up again. */
  translate(words: readonly string[]): string {
    const result: string[] = [];
    for (let start = 0; start < words.length;) {
      const word = words[start] ?? '';
      let length = Math.min(this.#reach.get(word) ?? 1, words.length - start);
      let found: string | undefined;
      while (
        length > 1 &&
        (found = this.#entries.get(words.slice(start, start + length).join(' '))) === undefined
      ) {
        length--;
      }
      found ??= this.#entries.get(word) ?? word;
      if (found) result.push(found);
      start += length;
    }
    return result.join(' ');
  }

  #add(phrase: string, modern: string): void {
    this.#entries.set(phrase, modern);
    if (!phrase.includes(' ')) return;
    const [first = '', ...others] = phrase.split(' ');
    this.#reach.set(first, Math.max(this.#reach.get(first) ?? 1, others.length + 1));
  }
}

function wordsIn(field: string): string {
  return field.replace(/[,\s]+/g, ' ').trim();
}
