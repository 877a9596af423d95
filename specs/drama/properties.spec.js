import { expect } from 'chai';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { attempt, linesOf, output, play, sp, tei } from './support.js';

const settings = { seed: 1612, numRuns: 25 };
const holds = (...property) => fc.assert(fc.asyncProperty(...property), settings);
const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const textFrom = (pieces, constraints) =>
  fc.array(fc.constantFrom(...pieces), constraints).map((each) => each.join(''));

const word = fc.stringMatching(/^[a-c]{1,2}$/);
const awkward = textFrom([...'aAé /\\._~2%:"\',;=-<&', '%2F', '..'], { minLength: 1, maxLength: 6 })
  .map((name) => name.replace(/ +/g, ' ').trim())
  .filter(Boolean);

/** Markup, and the words that are said in it. */
const { run: passage } = fc.letrec((tie) => ({
  run: fc.array(tie('part'), { maxLength: 4 }).map((parts) => ({
    xml: parts.map(({ xml }) => xml).join(' '),
    words: parts.flatMap(({ words }) => words),
  })),
  part: fc.oneof(
    { maxDepth: 3 },
    word.map((text) => ({ xml: text, words: [text] })),
    fc
      .tuple(word, fc.constantFrom('<pb/>', '<g ref="char:EOLhyphen"/>', '<fw>x</fw>', '<!-- x -->'), word)
      .map(([start, mark, end]) => ({ xml: start + mark + end, words: [start + end] })),
    fc
      .tuple(fc.constantFrom('hi', 'q', 'l', 'p', 'lg', 'persName'), tie('run'))
      .map(([name, { xml, words }]) => ({ xml: `<${name}>${xml}</${name}>`, words })),
    fc
      .tuple(fc.constantFrom('stage', 'note'), tie('run'))
      .map(([name, { xml }]) => ({ xml: `<${name}>${xml}</${name}>`, words: [] })),
  ),
}));

describe('for any input', () => {
  it('a speech keeps its words in order, in one run or two, and they are counted', () =>
    holds(fc.array(passage, { minLength: 1, maxLength: 6 }), async (speeches) => {
      const files = { 'a.xml': play(speeches.map(({ xml }) => sp('A', xml)).join('')) };
      const words = speeches.flatMap((speech) => speech.words);
      const rows = await output('speeches', files);
      expect(rows.match(/\S+/g).slice(2)).to.deep.equal(words);
      const stages = await output('speech-clean', { rows: await output('speech-extract', files) });
      expect(stages.trimEnd()).to.equal(rows.trimEnd());
      expect((await output('speech-counts', files, { format: 'json' }))[0].words).to.equal(words.length);
    }));

  it('merging undoes separating', () =>
    holds(fc.array(fc.tuple(word, awkward), { minLength: 1, maxLength: 6 }), async (heads) => {
      const rows = heads.map(([code, name], index) => `${code}\t${name}\t<l>${index}</l>\n`).join('');
      const { project } = await attempt('speech-separate', { rows }, { directory: 'out' });
      const merged = await output('speech-merge', {}, { parts: project.path('out') });
      expect(linesOf(merged)).to.have.members(linesOf(rows));
    }));

  it('the proposed table is read back, and leaves no label out', () =>
    holds(fc.array(awkward, { minLength: 1, maxLength: 6 }), async (labels) => {
      const files = { 'a.xml': play(labels.map((label) => sp(escaped(label), '<l>a</l>')).join('')) };
      const table = await output('speech-labels', files);
      const result = await attempt('speech-counts', { ...files, table }, { speakers: 'table' });
      expect(result.diagnostics.filter(({ severity }) => severity !== 'info')).to.deep.equal([]);
      const charactersIn = (csv) => new Set(parse(csv, { columns: true }).map(({ character }) => character));
      expect(charactersIn(result.outputs.result[0].text)).to.deep.equal(charactersIn(table));
    }));

  it('a name comes back from the CSV as it went in', () =>
    holds(awkward, async (name) => {
      const xml = tei(
        `<listPerson type="characters"><person xml:id="a"><persName type="short">${escaped(name)}</persName></person></listPerson>`,
      );
      const [row] = parse(await output('characters', { 'a.xml': xml }), { columns: true });
      expect(row.name).to.equal(/^[=-]/.test(name) ? `'${name}` : name);
    }));

  it('a dictionary replaces the longest phrase at each word', () => {
    const phrase = fc
      .array(fc.constantFrom('a', 'b'), { minLength: 1, maxLength: 3 })
      .map((words) => words.join(','));
    return holds(
      fc.uniqueArray(phrase),
      textFrom([' a', ' b', ' c'], { minLength: 4, maxLength: 12 }),
      async (phrases, text) => {
        const dictionary = phrases.map((old, index) => `${old}:${index}`).join('\n');
        const longestFirst = phrases
          .toSorted((a, b) => b.length - a.length)
          .join('|')
          .replaceAll(',', ' ');
        const translated = text.replace(new RegExp(longestFirst || '(?!)', 'g'), (old) =>
          phrases.indexOf(old.replaceAll(' ', ',')),
        );
        expect(
          await output('speech-translate', { rows: `x y${text}`, dictionary }, { dictionary: 'dictionary' }),
        ).to.equal(`x y${translated}\n`);
      },
    );
  });

  const noise = textFrom(
    [
      ...'a1 \t\n\r:,;"\'#<>&/\0\uFEFF\uFFFF\u001Aé',
      '<l>',
      '</l>',
      'a\tb\t',
      'a b ',
      'label',
      'character',
      'sep=',
      'TCP',
    ],
    { maxLength: 30, size: 'max' },
  );
  const long = [' ', '\t', '"', ',', '<', 'a,', '-', '\u001A'].map((piece) => [`${piece.repeat(100_000)}x`]);
  const good = { 'a.xml': play(sp('a', '<l>a</l>')), rows: 'a b a\n' };

  for (const [what, pipeline, input, parameters] of [
    ['rows to clean', 'speech-clean', 'noise', {}],
    ['rows to list', 'speech-characters', 'noise', {}],
    ['a dictionary', 'speech-translate', 'rows', { dictionary: 'noise' }],
    ['a table of speakers', 'speeches', 'a.xml', { speakers: 'noise' }],
    ['a listing', 'speech-listing', 'noise', {}],
  ]) {
    it(`noise as ${what} gives a result, or errors that name the file`, () =>
      fc.assert(
        fc.asyncProperty(noise, async (text) => {
          const { ok, diagnostics } = await attempt(pipeline, { ...good, noise: text }, parameters, [input]);
          const errors = diagnostics.filter(({ severity }) => severity === 'error');
          expect(ok).to.equal(errors.length === 0);
          for (const { code, location } of errors) {
            expect(code).to.match(/^invalid-|encoding/);
            expect(location.uri).to.match(/\/noise$/);
          }
        }),
        { ...settings, numRuns: 50, examples: long },
      ));
  }
});
