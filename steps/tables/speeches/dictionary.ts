import type { Problem } from '../../../engine/public.js';
import { throwProblems, type Reader } from '../../toolkit.js';
import { ParsedFiles } from './parsed-files.js';

export interface DictionaryOptions {
  readonly uri: string;
  readonly separator: string;
  /** Prefer the entries that keep an old verb ending. */
  readonly preserve: boolean;
}

const ALWAYS = '0';
const OLD_ENDING = '1';
const MODERN_ENDING = '2';

/** A word of one or more entries, in a tree of their words. */
interface Branch {
  /** Set if an entry ends here. */
  replacement?: string;
  /** Whether that entry modernizes a verb ending. */
  modern?: boolean;
  next?: Map<string, Branch>;
}

/** With all its fields from the start, so that V8 sees one shape in the lookup of every word. */
function createBranch(): Branch {
  return { replacement: undefined, modern: false, next: undefined };
}

/** A spelling dictionary in the format of Visualizing English Print: `old:new:class`, with commas for blanks. */
export class Dictionary {
  readonly #root = createBranch();

  constructor(text: string, { uri, separator, preserve }: DictionaryOptions) {
    const problems: Problem[] = [];
    for (const [index, written] of text.normalize().split('\n').entries()) {
      const line = written.trimStart();
      if (line === '' || line.startsWith('#')) continue;
      const [old = '', replacement, given = ''] = line.split(separator);
      const [phrase, kind] = [wordsIn(old), given.trim() || ALWAYS];
      if (phrase.length === 0 || replacement === undefined) {
        problems.push({
          code: 'invalid-dictionary',
          message: `this line is not of the form old${separator}new`,
          location: { uri, line: index + 1 },
          help: 'start a comment with #, or name another separator with dictionary-separator',
        });
      } else if (kind === ALWAYS || kind === OLD_ENDING || (kind === MODERN_ENDING && !preserve)) {
        const branch = this.#branchFor(phrase);
        if (kind === OLD_ENDING && branch.modern) continue;
        branch.replacement = wordsIn(replacement).join(' ');
        branch.modern = kind === MODERN_ENDING;
      }
    }
    // With the wrong separator every line is at fault, and a few say enough.
    throwProblems(problems.slice(0, 10));
  }

  /** Replaces the longest entry at each word, from left to right. A replacement is not looked up again. */
  translate(text: string): string {
    const words = text.match(/\S+/g) ?? [];
    const result: string[] = [];
    for (let start = 0, end = 1; start < words.length; start = end++) {
      let found = words[start];
      let branch: Branch | undefined = this.#root;
      for (let index = start; branch?.next && index < words.length; index++) {
        branch = branch.next.get(words[index] ?? '');
        if (branch?.replacement === undefined) continue;
        found = branch.replacement;
        end = index + 1;
      }
      if (found) result.push(found);
    }
    return result.join(' ');
  }

  #branchFor(phrase: readonly string[]): Branch {
    let branch = this.#root;
    for (const word of phrase) {
      const next = (branch.next ??= new Map<string, Branch>());
      branch = next.get(word) ?? createBranch();
      next.set(word, branch);
    }
    return branch;
  }
}

const dictionaries = new ParsedFiles<Dictionary>();

export function readDictionary(options: DictionaryOptions, reader: Reader): Dictionary {
  return dictionaries.of(
    JSON.stringify(options),
    reader.readText(options.uri),
    (text) => new Dictionary(text, options),
  );
}

function wordsIn(field: string): string[] {
  return field.match(/[^,\s]+/g) ?? [];
}
