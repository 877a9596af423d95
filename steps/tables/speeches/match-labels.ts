import { byCodePoint } from '../../toolkit.js';

interface Character {
  /** Its fullest label so far, and that label's words. */
  name: string;
  words: readonly string[];
  speeches: number;
}

/** A label that fits several characters goes to one who speaks this many times as often as any other of them. */
const DOMINANCE = 10;

/**
 * Guesses the characters behind the labels of one text, given how often each occurs. A label joins the
 * character whose fullest label it abbreviates or extends. The frequent labels go first, as misprints are rare.
 */
export function matchLabels(counts: ReadonlyMap<string, number>): Map<string, string[]> {
  const characters: Character[] = [];
  const bySpelling = new Map<string, Character>();
  const identify = (name: string, speeches: number): Character => {
    const words = wordsOf(name);
    let character = bySpelling.get(words.join()) ?? likeliest(characters, words);
    if (!character) characters.push((character = { name, words, speeches: 0 }));
    if (legibleLength(words) > legibleLength(character.words)) Object.assign(character, { name, words });
    character.speeches += speeches;
    bySpelling.set(words.join(), character);
    return character;
  };
  const found = [...counts]
    .map(([label, speeches]) => ({ label, speeches, names: namesIn(label) }))
    .sort(
      (a, b) =>
        doubtOf(a.names) - doubtOf(b.names) || b.speeches - a.speeches || byCodePoint(a.label, b.label),
    )
    .map(({ label, speeches, names }) => ({
      label,
      speakers: names.map((name) => identify(name, speeches)),
    }));
  return new Map(found.map(({ label, speakers }) => [label, [...new Set(speakers.map(({ name }) => name))]]));
}

/** Shared labels and those with illegible letters wait until the characters are known. */
function doubtOf(names: readonly string[]): number {
  return names.length > 1 ? 2 : Number(names[0]?.includes('^'));
}

function likeliest(characters: readonly Character[], words: readonly string[]): Character | undefined {
  const [first, second] = characters
    .filter((each) => agree(each.words, words))
    .sort((a, b) => b.speeches - a.speeches);
  return first && first.speeches >= DOMINANCE * (second?.speeches ?? 0) ? first : undefined;
}

/** "A, B and C" names three speakers. A comma alone may be a misprinted full stop. */
function namesIn(label: string): string[] {
  return / (?:&|and) /i.test(label) ? label.split(/,? (?:&|and) |, /i).filter(Boolean) : [label];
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
  if (a === b) return true;
  let shared = 0;
  for (let index = 0; index < Math.min(a.length, b.length); index++) {
    if (a[index] === '^' || b[index] === '^') continue;
    if (a[index] !== b[index]) return false;
    shared++;
  }
  return shared >= 2 && !isNumber(a) && !isNumber(b);
}

/** "II" does not abbreviate "III". */
function isNumber(word: string): boolean {
  return /^(?:\p{N}+|i+)$/u.test(word);
}
