function spellings(characters: string, spelled: string): [string, string][] {
  const values = spelled.split(' ');
  return Array.from(characters, (character, index) => [character, values[index] ?? '']);
}

/** Signs that are respelled in every alphabet. */
const SIGNS = new Map([
  ...spellings('ſ‘’ʼ‐‑−—╌•·●⁊', "s ' ' ' - - - -- -- ^ ^ ^ &"),
  ...spellings('\u00AD\u200B\uFEFF▪∣∥❘¦ǀ', ''),
]);

/** Letters that do not decompose into ASCII and accents. A macron on e, i or y is taken for a lost letter. */
const LETTERS = new Map([
  ...spellings('æœøðþßłđıʋʐʗȝƿēīȳ£¢×÷±', 'ae oe o th th ss l d i v z c y w e^ i^ y^ l c x / +/-'),
  ...spellings('αβγδεζηθικλμνξοπρσςτυφχψωϝ', 'a b g d e z e th i k l m n x o p r s s t u ph ch ps o f'),
]);

const UNUSUAL = /[^ -~]/;
const EACH_UNUSUAL = /[^ -~]/gu;
const AMPERSAND = /&(c(?!\p{L}))?/gu;
const PUNCTUATION = /[|,.?!;:"()[\]{}*<>]/g;

/** Reduces spoken text to lower-case words with single blanks between them. */
export class WordCleaner {
  /** The characters that had no ASCII form and became `@`. */
  readonly unknown = new Set<string>();

  constructor(
    private readonly ascii: boolean,
    private readonly replacements: ReadonlyMap<string, string>,
  ) {}

  clean(text: string): string {
    let plain = UNUSUAL.test(text) ? text.normalize().replace(EACH_UNUSUAL, this.#respell) : text;
    plain = plain.toLowerCase();
    // This runs for every verse, and a search is much cheaper than a replacement that finds nothing.
    if (plain.includes('&')) plain = plain.replace(AMPERSAND, (_, c?: string) => (c ? ' etc' : ' and '));
    plain = plain.replace(PUNCTUATION, '');
    if (plain.includes('--')) plain = plain.replaceAll('--', ' ');
    return (plain.includes('  ') ? plain.replace(/ {2,}/g, ' ') : plain).trim();
  }

  readonly #respell = (character: string): string => {
    const known = this.replacements.get(character) ?? SIGNS.get(character);
    if (known !== undefined) return known;
    if (/[\s\p{Pd}]/u.test(character)) return ' ';
    if (/\p{P}/u.test(character)) return '';
    if (!this.ascii) return character;
    const lower = character.toLowerCase();
    const bare = lower.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
    const spelled = LETTERS.get(lower) ?? LETTERS.get(bare) ?? bare;
    if (/^[ -~]*$/.test(spelled)) return spelled;
    this.unknown.add(character);
    return '@';
  };
}
