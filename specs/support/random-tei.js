import fc from 'fast-check';

// Random TEI whose right words are known, for the tests that hold the outputs to each other.

const word = fc.stringMatching(/^[a-z]{2,7}$/);

/** Markup with the words that it has in each view. */
const passage = (xml, normalised, diplomatic = normalised, sigla = []) => ({
  xml,
  normalised,
  diplomatic,
  sigla,
});

function joined(parts, between, separator = ' ') {
  const all = (key) => parts.map((part) => part[key]);
  return passage(
    all('xml').join(between),
    all('normalised').join(separator),
    all('diplomatic').join(separator),
    all('sigla').flat(),
  );
}

const wrapped = (open, inner) => ({ ...inner, xml: `<${open}>${inner.xml}</${open.split(' ')[0]}>` });

const WRAPPERS = [
  'hi rend="bold"',
  'hi rend="sup"',
  'persName',
  'q',
  'supplied',
  'unclear',
  'add',
  'foreign',
  'seg',
  'ref target="https://example.org/"',
];
const BETWEEN = [
  ' ',
  '\n  ',
  '<lb/>',
  ' <pb n="2"/>',
  '<space quantity="2" unit="chars"/>',
  '<index><term>zz</term></index> ',
  ' <fw>7</fw>',
  '<note>zz</note> ',
];

const single = fc
  .tuple(word, word, word)
  .chain(([a, b, c]) =>
    fc.constantFrom(
      passage(a, a),
      passage(a, a),
      passage(`${a}<lb break="no"/>\n${b}`, a + b),
      passage(`${a}¬<lb/>${b}`, a + b),
      passage(`${a}<g ref="#r"/>${b}`, `${a}r${b}`, `${a}ꝛ${b}`),
      passage(`<choice><sic>${a}</sic> <corr>${b}</corr></choice>`, b, a),
      passage(`<choice><abbr>${a}</abbr><expan>${b}</expan></choice>`, b, a),
      passage(`<expan>${a}<am>z</am><ex>${b}</ex></expan>`, a + b, `${a}z`),
      passage(`<subst><del>${a}</del><add>${b}</add></subst>`, b),
      passage(`${a} <del>${b}</del> ${c}`, `${a} ${c}`),
      passage(`${a} <gap reason="lost"/> ${b}`, `${a} … ${b}`),
      passage(`<app><lem>${a}</lem><rdg wit="#w2">${b}q${a}</rdg></app>`, a, a, ['B']),
      passage(`<app><rdg wit="#w1">${a}</rdg><rdg wit="#w2"/></app>`, a, a, ['A', 'B']),
    ),
  );

const { phrases } = fc.letrec((tie) => ({
  phrase: fc.oneof(
    { maxDepth: 2 },
    single,
    fc.tuple(fc.constantFrom(...WRAPPERS), tie('phrases')).map(([open, inner]) => wrapped(open, inner)),
  ),
  phrases: fc
    .tuple(fc.array(tie('phrase'), { minLength: 1, maxLength: 4 }), fc.constantFrom(...BETWEEN))
    .map(([parts, between]) => joined(parts, between)),
}));

const blocks = (name) =>
  fc
    .array(
      phrases.map((inner) => wrapped(name, inner)),
      { minLength: 1, maxLength: 3 },
    )
    .map((parts) => joined(parts, '\n', '\n'));

/** Paragraphs and verses: `xml`, the plain text of each view, and the sigla that the entries cite. */
export const randomBody = fc
  .array(
    fc.oneof(
      blocks('p'),
      blocks('l').map((verses) => wrapped('lg', verses)),
    ),
    { minLength: 1, maxLength: 4 },
  )
  .map((parts) => joined(parts, '', '\n'));

/** Declares the glyph and the witnesses that random bodies use. */
export const randomHeader = `<fileDesc><sourceDesc><listWit><witness xml:id="w1" n="A"/><witness xml:id="w2" n="B"/></listWit></sourceDesc></fileDesc>
  <encodingDesc><charDecl><glyph xml:id="r"><mapping type="diplomatic">ꝛ</mapping><mapping type="normalized">r</mapping></glyph></charDecl></encodingDesc>`;
