// The words for what a manuscript description says only in attributes.

/** The singular and the plural. */
export const UNITS: ReadonlyMap<string, readonly [string, string]> = new Map([
  ['leaf', ['fol.', 'fols']],
  ['page', ['page', 'pages']],
  ['quire', ['quire', 'quires']],
]);

export const PLACES = { leaf: ['fol.', 'fols'], page: ['p.', 'pp.'] } as const;

/** The values of `supportDesc/@material` that the ENRICH project made common. */
export const MATERIALS: ReadonlyMap<string, string> = new Map([
  ['chart', 'paper'],
  ['perg', 'parchment'],
  ['mixed', 'mixed-material'],
  ['unknown', ''],
  ['other', ''],
]);

/** The MARC relator codes that catalogues use in `@role`. */
export const ROLES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    ann: 'annotator',
    art: 'artist',
    att: 'attributed',
    aut: 'author',
    bnd: 'binder',
    cmm: 'commentator',
    com: 'compiler',
    crr: 'corrector',
    ctb: 'contributor',
    cwt: 'commentator',
    dnr: 'donor',
    dte: 'dedicatee',
    dub: 'dubious author',
    edt: 'editor',
    fmo: 'former owner',
    ill: 'illustrator',
    ilu: 'illuminator',
    oth: '',
    own: 'owner',
    pat: 'patron',
    rcp: 'addressee',
    scr: 'scribe',
    trl: 'translator',
  }),
);

export interface Era {
  /** Matches the calendar's id. */
  readonly calendar: RegExp;
  /** What follows a date. */
  readonly label: string;
  /** Matches words that name the era already. */
  readonly named: RegExp;
}

/** The first that matches counts. */
export const ERAS: readonly Era[] = [
  { calendar: /shamsi|solar|jalali/i, label: 'SH', named: /\bS\.? ?H\b|\bH\.? ?S\b|shamsi/i },
  { calendar: /hi[jg]r|hegir|islam/i, label: 'AH', named: /\b(?:A\.? ?)?H\b|[Hh][ie][jg]i?r|هـ/ },
  { calendar: /hebr|jewish/i, label: 'AM', named: /\bA\.? ?M\b|mundi|creation/i },
  { calendar: /seleuc/i, label: 'AG', named: /\bA\.? ?G\b|seleuc|greeks/i },
  { calendar: /ethiop/i, label: 'EC', named: /\bE\.? ?C\b|ethiop/i },
];

/** An attribute's value as words: `laterEndleaf` is "later endleaf". */
export function inWords(value: string | undefined): string {
  return (value ?? '')
    .replace(/(?<=\p{Ll})(?=\p{Lu})|_/gu, ' ')
    .trim()
    .toLowerCase();
}

export function capitalized(words: string): string {
  return words.charAt(0).toUpperCase() + words.slice(1);
}
