/** The few properties to which every rendition is reduced, each with the spellings that editions use in `@rend`. */
const SPELLINGS = {
  italic: /^(?:i|it|ital|itali[ck]s?|kursiv|italique|corsivo|cursive|slanted|oblique|em)$/,
  upright: /^(?:normal(?:style)?|roman|rom|upright|recte|plain|regular|none|noitalics?)$/,
  bold: /^(?:b|bo|bold(?:face)?|strong|fett|gras|grassetto|fr|blackletter|gothic|fraktur)$/,
  underline:
    /^(?:u|ul|under(?:line[ds]?|lining|score[d]?)?|singleunderlined?|unterstrichen|souligne|sottolineato|wavyunderline|underdots?)$/,
  'double-underline': /^(?:uu+|(?:double|triple)underlined?|underlined?(?:double|2|3))$/,
  overline: /^(?:overlined?|supraline|overbar)$/,
  strike:
    /^(?:s|strike(?:through|out)?|doublestrikethrough|linethrough|overstrike|crossedout|durchgestrichen)$/,
  superscript: /^(?:sup|super(?:script(?:ed)?)?|raised|hochgestellt|exposant|apice|above|supralinear)$/,
  subscript: /^(?:sub(?:script(?:ed)?)?|lowered|tiefgestellt|below)$/,
  'small-caps': /^(?:k|sc|smcaps?|smallcap(?:ital)?s?|kapitaelchen|kapitälchen)$/,
  uppercase: /^(?:uc|upper(?:case)?|(?:all)?caps|capitals?|versalien|majuscule)$/,
  spaced: /^(?:g|spaced(?:out)?|letterspac(?:ed?|ing)|expanded|gesperrt|sperrung|wide)$/,
  larger: /^(?:larger?|big(?:ger)?|x+large|tall|in|initial|dropcap(?:ital)?|decorinit|decorated)$/,
  smaller: /^(?:small(?:er)?|petit|tiny)$/,
  sans: /^(?:aq|antiqua|latin(?:type)?|sans(?:serif)?)$/,
  monospace: /^(?:tt|mono(?:space)?|typewriter|code|typed)$/,
  boxed: /^(?:box(?:ed)?|framed?|circled|encircled|border(?:ed)?)$/,
  dotted: /^(?:sesamedot|whitecircle|boten|emphasisdots?)$/,
  highlight: /^(?:highlight(?:ed)?|background.*|marked)$/,
  red: /^(?:red|rot|rouge|rubric(?:ated)?)$/,
  blue: /^(?:blue|blau|bleu)$/,
  green: /^(?:green|gruen|grün|vert)$/,
  left: /^(?:left|flushleft|noindent)$/,
  center: /^(?:c|cent(?:er|re)(?:e?d)?|zentriert)$/,
  right: /^(?:right|flushright|rechts)$/,
  indent: /^(?:et|indent(?:ed)?)\d*$/,
} as const;

export type Look = keyof typeof SPELLINGS;

export const LOOKS = Object.keys(SPELLINGS) as Look[];

/** The look that a word of `@rend` names, however it is spelt: `small-caps`, `smallCaps`, `align(center)`. */
export function lookNamed(word: string): Look | undefined {
  const [, name = '', argument] = /^([^(:=]*)(?:[(:=]([^)]*)\)?)?$/.exec(word.toLowerCase()) ?? [];
  const candidates = [
    argument && argument + name,
    name,
    argument,
    name.replace(/^(?:text|align|font)[-_]?/, ''),
  ];
  for (const candidate of candidates) {
    const spelling = candidate?.replace(/[-_]/g, '');
    const look = spelling ? LOOKS.find((each) => SPELLINGS[each].test(spelling)) : undefined;
    if (look) return look;
  }
  return undefined;
}
