import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { attributeOf, childElements, descendants, parseXml, rewriteTei, serializeXml, textOf } from 'pecia';
import {
  baseTextOf,
  brokenLinksOf,
  ENTRY_FILES,
  first,
  importCommentary,
  importText,
  placesOf,
  sketch,
  treeOf,
} from '../import/support.js';
import { corpus } from '../support/corpus.js';
import { createProject, repository } from '../support/project.js';

const ed2tei = (...path) => corpus('ed2tei', ...path);
const exegis = (...path) => corpus('exegis', ...path);
const example = (...path) => join(repository, 'examples', ...path);
const readXml = (path) => parseXml(readFileSync(path, 'utf8'));
const textsIn = (folder) => readdirSync(exegis(folder)).filter((name) => /^[^.]+\.txt$/.test(name));

describe('imports', () => {
  /** Every result of this suite, for the last test. */
  const results = createProject();
  let count = 0;
  function keep(run) {
    const tree = treeOf(run);
    expect(brokenLinksOf(tree)).to.deep.equal([]);
    results.write(`all/${++count}.xml`, serializeXml(tree));
    return tree;
  }
  const run = (pipeline, input, parameters) =>
    results.run(pipeline, { inputs: [input], parameters, cache: false, jobs: 1 });
  const entriesIn = (folder, kinds = ENTRY_FILES) =>
    Object.fromEntries(
      kinds.map((kind) => [kind, join(folder, `${kind}.txt`)]).filter(([, path]) => existsSync(path)),
    );

  describe("of Ed2TEI's samples", () => {
    const optionsOf = (name) => ({
      'is-verse': name.includes('verse'),
      'number-stanzas-paragraphs': name.includes('numbered'),
      'use-roman-numerals': name.includes('roman'),
      'number-lines-every': Number(/every(\d+)/.exec(name)?.[1] ?? 4),
      'reset-counts-on-page-break': name.includes('reset'),
    });

    /** Blocks, lines and page breaks in order, with their numbers. A line of prose is an `lb` here, and an `l` there. */
    const skeleton = (tree) =>
      descendants(first(tree, 'div'))
        .filter(({ name }) => /^(p|lg|l|lb|pb)$/.test(name.local))
        .map((each) =>
          [
            each.name.local.replace('lb', 'l'),
            ...['xml:id', 'ed', 'n'].map((name) => attributeOf(each, name)),
          ].join(' '),
        );

    /** The text with its entries, and with the id of each line before it. */
    const readings = (tree) => {
      const line = (each, { children }) => [` ${attributeOf(each, 'xml:id')} `, children(each)];
      return sketch(rewriteTei(first(tree, 'div'), { l: line, lb: line, pb: () => '' }));
    };

    // The reference leaves a folio mark that names a column in the text.
    const reference = (path) =>
      parseXml(readFileSync(path, 'utf8').replace(/\[f\. ?(\d+[rv][ab])\]/g, '<pb ed="folio" n="$1"/>'));

    for (const sample of ['joshua', 'small']) {
      for (const file of readdirSync(ed2tei(sample, 'expected'))) {
        it(`agree with ${sample}/${file}`, async () => {
          const [plain, passes] = file.replace('.xml', '').split('+');
          const entries = passes && entriesIn(ed2tei(sample), passes === 'all' ? ENTRY_FILES : [passes]);
          const imported = await run('import-text', ed2tei(sample, 'text.txt'), {
            ...optionsOf(plain),
            ...entries,
          });
          const tree = keep(imported);
          expect(imported.diagnostics).to.deep.equal([]);
          expect(readings(tree)).to.equal(readings(reference(ed2tei(sample, 'expected', file))));
          // Its later passes lose numbers and folio marks, so those are taken from its first.
          expect(skeleton(tree)).to.deep.equal(
            skeleton(reference(ed2tei(sample, 'expected', `${plain}.xml`))),
          );
        });
      }

      it(`give the same for ${sample} when each kind is added later`, async () => {
        const atOnce = keep(await run('import-text', ed2tei(sample, 'text.txt'), entriesIn(ed2tei(sample))));
        let [input, tree] = [ed2tei(sample, 'text.txt')];
        for (const kind of ENTRY_FILES.toReversed()) {
          tree = keep(await run('import-text', input, entriesIn(ed2tei(sample), [kind])));
          input = `all/${count}.xml`;
        }
        expect(serializeXml(tree)).to.equal(serializeXml(atOnce));
      });
    }

    it("add entries to the reference's own TEI, and complete its header", async () => {
      const old = ed2tei('joshua', 'expected', 'default+variants.xml');
      const tree = keep(await run('import-text', old, entriesIn(ed2tei('joshua'), ['rejected', 'notes'])));
      expect(readings(tree)).to.equal(readings(readXml(ed2tei('joshua', 'expected', 'default+all.xml'))));
      expect(skeleton(tree)).to.deep.equal(skeleton(readXml(old)));
    });
  });

  describe("of Ed2TEI's faults", () => {
    const RIGHT = {
      'brackets-in-entry': ['the {red|B:r[o]d} {fox|C:}'],
      'byte-order-mark': ['[base 1] one'],
      escaping: ['salt & pepper < sugar'],
      'leading-digits': ['1066 was the year 12', 'number-kept 1:1'],
      'lemma-at-line-start': ['{red|B:rod} fox and {blue|C:blew} hen'],
      'lemma-inside-word': ['the cathedral and the {cat|B:dog}'],
      'number-and-folio-lost': ['one two three four [folio 2r] and {more|B:less}'],
      'overlapping-lemmas': ['the {red ^fox|B:cat} runs^{C:hen sits}'],
      'page-marks': ['[base 8] one [base 9] two <persName>Ann</persName> sang'],
      'rejected-out-of-order': ['the ⟨rod→red⟩ ⟨fax→fox⟩'],
      'repeated-line-entry': ['the ⟨rod→red⟩ ⟨fax→fox⟩ the blue(1 First.) hen(2 Second.)'],
      'same-word-twice': ['{so|B:too} far and {so|C:as} near', 'repeated-lemma 2:3'],
      'two-folios': ['one [folio 1r] two [folio 1v] three'],
      'two-passes-one-line': ['the {red|B:rod} ⟨fax→fox⟩ runs(1 A note.)'],
    };
    for (const name of readdirSync(ed2tei('faults'))) {
      it(`mend ${name}`, async () => {
        const imported = await run(
          'import-text',
          ed2tei('faults', name, 'text.txt'),
          entriesIn(ed2tei('faults', name)),
        );
        const tree = keep(imported);
        expect([sketch(first(tree, 'body')), ...placesOf(imported)]).to.deep.equal(RIGHT[name]);
        const numbers = descendants(tree, 'lb').flatMap((lb) => attributeOf(lb, 'n') ?? []);
        expect(numbers).to.deep.equal(name === 'number-and-folio-lost' ? ['4'] : []);
      });
    }
  });

  /** An entry of the reference as pecia writes it: without the lone `choice`, and the note that holds an attribute. */
  const mended = (app) =>
    sketch(
      rewriteTei(
        app,
        {
          choice: (choice, { children }) => children(choice),
          note: (note, { copy }) => !textOf(note).startsWith('reason=') && copy(note),
        },
        ({ value }) => value.trim(),
      ),
    );

  describe("of exegis's samples", () => {
    /** The reference puts white space around every anchor and locus. */
    const blocks = (tree) =>
      descendants(first(tree, 'body'), 'div').map((div) => {
        const own = childElements(div).filter(({ name }) => name.local !== 'div');
        return `${attributeOf(div, 'type')} ${attributeOf(div, 'n')} ${own
          .map(sketch)
          .join('')
          .replace(/\s|(?<=\[)#/g, '')}`;
      });
    const arabic = (line) => [
      `lemma-not-marked ${line}:172`,
      `lemma-not-marked ${line + 21}:637`,
      `missing-siglum ${line + 309}:1`,
      `keyword-without-stop ${line + 317}:1`,
    ];
    const WARNINGS = {
      'arabic-no-intro.txt': arabic(32),
      'arabic-with-intro.txt': arabic(35),
      'commentary-without-stop.txt': ['repeated-marker 12:58', 'missing-marker 16:1', 'missing-marker 20:1'],
    };

    for (const file of textsIn('documents')) {
      it(`agree with ${file}`, async () => {
        const imported = await run('import-commentary', exegis('documents', file));
        const tree = keep(imported);
        const reference = readXml(exegis('documents', file.replace('.txt', '.xml')));
        expect(placesOf(imported)).to.deep.equal(WARNINGS[file] ?? []);

        const expected = blocks(reference).map((block) =>
          block
            // After a missing marker, the reference leaves all later ones in the text.
            .replace(/(witnesses|W1)\*(\d)\*\.$/, '$2‹$1›$2.')
            // It gives footnote 130, whose lemma is one word, the # of footnote 135, which encloses it.
            .replace(/130‹(.*)(يسوء›130.*)135‹/, (_, head, rest) => `135‹${head}130‹${rest}`),
        );
        expect(blocks(tree)).to.deep.equal(expected);

        // It keeps a stop in a siglum, and takes a reading without a siglum for one.
        const entries = descendants(reference, 'app').map((app) =>
          mended(app)
            .replace('W6.', 'W6')
            .replace(/\|(\p{sc=Arabic}+):\}/u, '|unknown:$1}'),
        );
        expect(descendants(tree, 'app').map(sketch)).to.deep.equal(entries);
      });
    }

    it('keep every word and blank of the Arabic edition', async () => {
      const path = exegis('documents', 'arabic-with-intro.txt');
      const tree = keep(await run('import-commentary', path));
      const typed = readFileSync(path, 'utf8');
      const words = typed
        .slice(0, typed.lastIndexOf('*1*'))
        .replace(/^\s*(\d+\.|\+\+)\s*$|\*\d+\*|#|\[[^\]]*\]/gm, '');
      expect(baseTextOf(tree).split(/\s+/)).to.deep.equal(words.trim().split(/\s+/));
      expect(['locus', 'app', 'gap'].map((name) => descendants(tree, name).length)).to.deep.equal([
        66, 276, 56,
      ]);
      expect(attributeOf(first(tree, 'text'), 'xml:lang')).to.equal('ar');
    });

    for (const file of textsIn('footnotes')) {
      it(`read the footnote ${file}`, async () => {
        const read = (name) => readFileSync(exegis('footnotes', name), 'utf8');
        const tree = keep(await importCommentary(`T\n1.\nx*1*\n*1*${read(file)}`));
        const expected = parseXml(
          `<app xmlns="http://www.tei-c.org/ns/1.0">${read(file.replace('.txt', '.expected.txt'))}</app>`,
        );
        expect(sketch(first(tree, 'app'))).to.equal(mended(first(expected, 'app')));
      });
    }
  });

  describe("of exegis's faults", () => {
    const red = '{A:red|B:rod}';
    const RIGHT = {
      'ampersand.txt': [`Salt & 1‹red›1 pepper. ${red}`],
      'blank-in-footnotes.txt': [`The 1‹red›1 2‹fox›2. ${red} {A:fox|B:fix}`],
      'first-reading-replaced.txt': ['The 1‹red›1 fox. {A:rod|B:rid}'],
      'first-word.txt': ['1‹Red›1 fox. {A:Red|B:Rod}'],
      'keyword-in-reading.txt': [
        'The 1‹red›1 2‹fox›2 3‹runs›3 4‹far›4. {A:red|B:from.} {(one; two)|A:fox|B:fix} {(runs without bracket A)} {A:far|B:+off|C:GAP}',
        'unreadable-footnote 6:1',
      ],
      'marker-after-locus.txt': [`The 1‹red›1 [#A 1r] fox. ${red}`],
      'marker-before-word.txt': ['The 1‹red old›1 fox. {A:red old|B:rod}'],
      'marker-skipped.txt': [
        `The 1‹red›1 2‹fox›2 3‹runs›3 4‹far›4 away. ${red} {A:fox|B:fix} {A:runs|B:ruins} {A:far|B:for}`,
        'missing-marker 5:1',
      ],
      'nested-spans.txt': [`The 2‹quick 1‹red›1 fox›2 runs. ${red} {A:quick red fox|B:GAP}`],
      'no-footnotes.txt': ['The red fox.'],
      'three-readings.txt': ['The 1‹red›1 fox. {A:red|B:rod|C:rid}'],
    };
    for (const file of textsIn('faults')) {
      it(`mend ${file}`, async () => {
        const imported = await run('import-commentary', exegis('faults', file));
        const text = sketch(first(keep(imported), 'text')).replace(/^Title /, '');
        expect([text, ...placesOf(imported)]).to.deep.equal(RIGHT[file]);
      });
    }

    const REFUSALS = {
      'bad-reference.txt': ['malformed-witness-mark 3:16'],
      'footnote-section-missing.txt': [
        'missing-footnote 7:66',
        'footnote-number 14:1',
        'footnote-number 15:1',
      ],
      'unit-number-skipped.txt': ['unit-number 4:1'],
      'wrong-numbering.txt': ['unit-number 5:1'],
    };
    for (const file of textsIn('refused')) {
      it(`refuse ${file}, and say where`, async () => {
        const { ok, outputs, diagnostics } = await run('import-commentary', exegis('refused', file));
        const errors = placesOf({ diagnostics: diagnostics.filter(({ severity }) => severity === 'error') });
        expect([ok, outputs.result, errors]).to.deep.equal([false, [], REFUSALS[file]]);
      });
    }
  });

  it('take twenty thousand entries in one line', async () => {
    const times = (make, separator) =>
      Array.from({ length: 5000 }, (_, index) => make(index + 1)).join(separator);
    const text = treeOf(
      await importText(
        times((n) => `the w${n} of`, ' '),
        {
          variants: `1 ${times((n) => `(the w${n}) x [B] (w${n} of) y [C]`, ' ')}`,
          rejected: `1 ${times(() => '(of) z', ' ; ')}`,
          notes: times((n) => `1 (the#${n}) N`, '\n'),
        },
      ),
    );
    expect(['app', 'choice', 'note'].map((name) => descendants(text, name).length)).to.deep.equal([
      10_000, 5000, 5000,
    ]);
    const commentary = treeOf(
      await importCommentary(
        `1.\n${times((n) => `#a [A ${n}r] b*${n}*`, ' ')}\n${times((n) => `*${n}*a b ] om. B`, '\n')}`,
      ),
    );
    expect(['app', 'anchor', 'locus'].map((name) => descendants(commentary, name).length)).to.deep.equal([
      5000, 10_000, 5000,
    ]);
  });

  describe('that go all the way', () => {
    async function publish(pipeline, input, parameters) {
      const project = createProject();
      keep(
        await project.run(pipeline, { inputs: [input], parameters, outputs: { result: 'tei/edition.xml' } }),
      );
      const site = await project.run('generate-all', {
        parameters: {
          source: 'tei',
          search: false,
          splitchars: 10 ** 6,
          profile: example('plain-text', 'profile.yaml'),
        },
      });
      const print = await project.run('latex-pdf', { inputs: ['tei/edition.xml'] });
      for (const each of [site, print]) expect([each.ok, placesOf(each)]).to.deep.equal([true, []]);
      const page = project.read('target/www/print/edition.html');
      const pdf = execFileSync('pdftotext', ['-raw', '-', '-'], { input: print.outputs.result[0].bytes });
      const plain = (text) => text.replace(/\s+/g, ' ');
      return { page: plain(page.replace(/<[^>]*>/g, '')), pdf: plain(pdf.toString()) };
    }

    for (const isVerse of [true, false]) {
      it(`from the example in ${isVerse ? 'verse' : 'prose'} to a site and a PDF with its apparatus`, async () => {
        const parameters = { ...entriesIn(example('plain-text')), 'is-verse': isVerse, 'base-witness': 'A' };
        const { page, pdf } = await publish('import-text', example('plain-text', 'text.txt'), parameters);
        for (const shown of [page, pdf]) {
          for (const words of [
            'peep B; dawn C',
            'further B C',
            'om. C',
            'wide and fog C',
            'takes the oar',
            'paid a toll',
          ]) {
            expect(shown).to.include(words);
          }
        }
        expect(page).to.include('break] A; peep B');
        expect(pdf).to.include('oar] The editor; ore ms');
      });
    }

    it('from the sermons on Joshua', async () => {
      const { page, pdf } = await publish(
        'import-text',
        ed2tei('joshua', 'text.txt'),
        entriesIn(ed2tei('joshua')),
      );
      for (const shown of [page, pdf]) expect(shown).to.include('mansiun C P').and.include('Ez.36,25.');
    });

    it('from the example of a commentary', async () => {
      const parameters = { template: example('commentary', 'template.xml') };
      const { page, pdf } = await publish(
        'import-commentary',
        example('commentary', 'weather_1.txt'),
        parameters,
      );
      for (const shown of [page, pdf]) expect(shown).to.include('rosy B; golden C').and.include('gnats C');
    });

    it('from the Arabic commentary', async () => {
      const { page, pdf } = await publish('import-commentary', exegis('documents', 'arabic-with-intro.txt'));
      expect(page.match(/om\. (CB1|V1|H)/g)).to.have.length(56);
      expect(pdf).to.include('H 31a').and.include('CB1 78b');
    });
  });

  it('are all valid against tei_all, with its Schematron rules', async () => {
    keep(
      await importText('a b\nc', { 'is-verse': true, variants: '1 (a) x [L1, B*]', rejected: '1 (b c) y' }),
    );
    const template = readFileSync(example('commentary', 'template.xml'), 'utf8').replace(
      '</body>',
      '</body><back><div><p>Index</p></div></back>',
    );
    keep(await importCommentary('T\n1.\nx*1*\n*1*x ] 1: y B', { template: 't.xml' }, { 't.xml': template }));
    const parameters = { schema: corpus('tei', 'tei_all.rng'), 'embedded-schematron': true };
    const { ok, diagnostics } = await results.run('validate', { inputs: ['all'], parameters, jobs: 1 });
    expect([ok, diagnostics.map(({ message, location }) => `${location?.uri}: ${message}`)]).to.deep.equal([
      true,
      [],
    ]);
  });
});
