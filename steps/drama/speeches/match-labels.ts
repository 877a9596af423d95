import { byCodePoint } from './rows.js';

interface Character {
  /** Its fullest label so far, and that label's words. */
  name: string;
  words: readonly string[];
}

/**
 * Guesses the characters behind the labels of one text, given how often each occurs. A label joins the one
 * character whose fullest label it abbreviates or extends. The frequent labels go first, as misprints are rare.
 */
export function matchLabels(counts: ReadonlyMap<string, number>): Map<string, string[]> {
  const labels = [...counts].sort(([a, m], [b, n]) => n - m || byCodePoint(a, b)).map(([label]) => label);
  const characters: Character[] = [];
  const identify = (name: string): Character => {
    const words = wordsOf(name);
    const same = characters.find((each) => each.words.join() === words.join());
    const [match, rival] = same ? [same] : characters.filter((each) => agree(each.words, words));
    if (!match || rival) {
      const character = { name, words };
      characters.push(character);
      return character;
    }
    if (legibleLength(words) > legibleLength(match.words)) Object.assign(match, { name, words });
    return match;
  };
  const namesIn = (label: string): string[] => label.split(/ (?:&|and) /i);
  const found = labels
    .sort((a, b) => namesIn(a).length - namesIn(b).length)
    .map((label) => [label, namesIn(label).map(identify)] as const);
  return new Map(found.map(([label, speakers]) => [label, [...new Set(speakers.map(({ name }) => name))]]));
}

/** Without case, accents and punctuation, and with the letters that early printers exchanged made the same. */
function wordsOf(label: string): string[] {
  const letters = label.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  const levelled = letters.replaceAll('vv', 'w').replaceAll('v', 'u').replace(/[jy]/g, 'i');
  return levelled.match(/\p{N}+|[\p{L}^]+/gu) ?? [label];
}

function legibleLength(words: readonly string[]): number {
  return words.some((word) => word.includes('^')) ? 0 : words.join('').length;
}

function agree(a: readonly string[], b: readonly string[]): boolean {
  return a.length === b.length && a.every((word, index) => wordsAgree(word, b[index] ?? ''));
}

/** Whether one word starts the other. An illegible letter may be any, but two must be legible; numbers must be equal. */
function wordsAgree(a: string, b: string): boolean {
  if (a === b || /\p{N}/u.test(a + b)) return a === b;
  let shared = 0;
  for (let index = 0; index < Math.min(a.length, b.length); index++) {
    if (a[index] === '^' || b[index] === '^') continue;
    if (a[index] !== b[index]) return false;
    shared++;
  }
  return shared >= 2;
}
