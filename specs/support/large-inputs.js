// Transcripts of any size. Each gives the content of a body, and the words of its last state in their order.

const times = (count, make) => Array.from({ length: count }, (_, n) => make(n));

/** Joins pieces, each a pair of markup and the words that it leaves. */
function joined(pieces, around = (markup) => markup) {
  return {
    body: around(pieces.map(([markup]) => markup).join('\n')),
    words: pieces.flatMap(([, words]) => words),
  };
}

const edited = (n) => [
  `<subst><del>gone${n}</del><add>w${n}a</add></subst> <del>gone</del> <add place="above">w${n}b</add>`,
  [`w${n}a`, `w${n}b`],
];

const entry = (n) => [`<app><lem wit="#A">w${n}</lem><rdg wit="#B">gone${n}</rdg></app> et`, [`w${n}`]];

const inParagraph = (markup) => `<p>${markup}</p>`;

/** Scenes of 200 verses, of which every fifth is corrected. 1000 verses have about 120 kB. */
export function play(verses) {
  const verse = (n) => {
    const [markup, words] = n % 5 === 0 ? edited(n) : [`w${n}`, [`w${n}`]];
    const line = `<l n="${n + 1}">The lamp burns low, and still the copyist bends above his page, ${markup} till day.</l>`;
    return [n % 25 === 0 ? `<pb n="${n / 25 + 1}"/>${line}` : line, words];
  };
  const speech = (first) =>
    joined(
      times(10, (n) => verse(first + n)),
      (lines) => `<sp><speaker>Scribe</speaker>${lines}</sp>`,
    );
  const scene = (n) =>
    joined(
      times(20, (k) => Object.values(speech(n * 200 + k * 10))),
      (speeches) => `<div type="scene"><head>Scene ${n + 1}</head>${speeches}</div>`,
    );
  return joined(times(verses / 200, (n) => Object.values(scene(n))));
}

export const lineOfEdits = (count) => joined(times(count, edited), (markup) => `<l n="1">${markup}</l>`);

export const spans = (count) =>
  joined(
    times(count, (n) => [
      `<l>w${n}a <delSpan spanTo="#d${n}"/>gone</l><l>gone<anchor xml:id="d${n}"/> <addSpan spanTo="#a${n}"/>w${n}b</l>` +
        `<l>w${n}c<anchor xml:id="a${n}"/></l>`,
      [`w${n}a`, `w${n}b`, `w${n}c`],
    ]),
  );

/** Each span is still open when the last begins. */
export const overlappingSpans = (count) =>
  joined([
    ...times(count, (n) => [`<l><addSpan spanTo="#a${n}"/>w${n}a</l>`, [`w${n}a`]]),
    ...times(count, (n) => [`<l>w${n}b<anchor xml:id="a${n}"/></l>`, [`w${n}b`]]),
  ]);

const transpose = (ids) => `<transpose>${ids.map((id) => `<ptr target="#${id}"/>`).join('')}</transpose>`;

export const transpositions = (count) =>
  joined([
    ...times(count, (n) => [
      `<l xml:id="b${n}">w${n}b</l><l xml:id="a${n}">w${n}a</l>`,
      [`w${n}a`, `w${n}b`],
    ]),
    [`<listTranspose>${times(count, (n) => transpose([`a${n}`, `b${n}`])).join('')}</listTranspose>`, []],
  ]);

/** One transposition, which reverses all words of a line. */
export function longTransposition(count) {
  const ids = times(count, (n) => `w${n}`);
  const segments = ids.map((id) => `<seg xml:id="${id}">${id}</seg>`).reverse();
  return { body: `<l>${segments.join(' ')}</l><listTranspose>${transpose(ids)}</listTranspose>`, words: ids };
}

export const paragraphOfEntries = (count) => joined(times(count, entry), inParagraph);

export const doubleEndPoints = (count) =>
  joined(
    times(count, (n) => [
      `<anchor xml:id="s${n}"/>w${n}<app from="#s${n}"><rdg wit="#B">gone${n}</rdg></app> et`,
      [`w${n}`],
    ]),
    inParagraph,
  );

export const numberedList = (count) =>
  joined(
    times(count, (n) => [`<item>w${n}<note>gloss</note></item>`, [`w${n}`]]),
    (items) => `<list type="ordered">${items}</list>`,
  );

export const table = (count) =>
  joined(
    times(count, (n) => [`<row><cell>w${n}a</cell><cell>w${n}b</cell></row>`, [`w${n}a`, `w${n}b`]]),
    (rows) => `<table>${rows}</table>`,
  );

/** `open` and `close` are repeated `depth` times, with a word at each level. */
export const nested = (depth, open, close, around = inParagraph) => ({
  body: around(times(depth, (n) => open.replace('WORD', `w${n}`)).join('') + close.repeat(depth)),
  words: times(depth, (n) => `w${n}`),
});
