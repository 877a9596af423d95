import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { expect } from 'chai';
import { DOMParser, serializeToWellFormedString } from 'slimdom';
import { edition, entriesOf, plain, structureNumbersOf } from '../latex/support.js';
import { corpus } from '../support/corpus.js';
import { createProject, repository } from '../support/project.js';

const lombardpress = (...path) => corpus('lombardpress', ...path);
const filesIn = (folder) => readdirSync(lombardpress(folder)).map((name) => lombardpress(folder, name));
const linesOf = (file) => readFileSync(file, 'utf8').split('\n').filter(Boolean);

async function output(pipeline, file, parameters = {}, project = createProject()) {
  const { ok, outputs, diagnostics } = await project.run(pipeline, {
    inputs: { source: [file] },
    parameters,
  });
  expect(ok, JSON.stringify(diagnostics)).to.equal(true);
  return { document: outputs.result[0], diagnostics };
}

/** The text of the PDF, which TeX must have set without complaint. */
async function typeset(file, parameters, project) {
  const { document, diagnostics } = await output('latex-pdf', file, parameters, project);
  const complaints = diagnostics.filter(
    ({ step, severity }) => step?.type === 'xelatex' && severity !== 'info',
  );
  expect(complaints.map(({ message }) => message)).to.deep.equal([]);
  return execFileSync('pdftotext', ['-raw', '-', '-'], {
    input: document.bytes,
    maxBuffer: 2 ** 26,
  }).toString();
}

const letters = (text) =>
  text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}]/gu, '');

const wordsIn = (text) => text.split(/[^\p{L}\p{M}]+/u).map(letters);

/** The words of a source that its PDF lacks. */
function missingWords(xml, pdf) {
  const [text] = new DOMParser().parseFromString(xml, 'application/xml').getElementsByTagName('text');
  const words = new Set();
  const collect = (node) => {
    if (node.nodeType === 3) for (const word of wordsIn(node.data)) words.add(word);
    const isRejected = node.parentNode.localName === 'choice' && /^(orig|abbr)$/.test(node.localName);
    if (node.nodeType === 1 && !isRejected) node.childNodes.forEach(collect);
  };
  collect(text);
  return lacking(words, pdf);
}

/** A word that a line number or a page break divides is sought in two parts. */
function lacking(words, pdf) {
  const printed = letters(pdf);
  const divided = pdf.match(/\p{L}+(?=-\s)/gu)?.map(letters) ?? [];
  const isDivided = (word) =>
    divided.some((head) => word.startsWith(head) && printed.includes(word.slice(head.length)));
  return [...words].filter((word) => !printed.includes(word) && !isDivided(word));
}

/** Defines a test for each job. While TeX keeps one core busy with a test, a second works through those to come. */
function onTwoCores(jobs) {
  const started = new Map();
  const start = (job) => {
    if (!started.has(job))
      started.set(
        job,
        job[1]().catch((error) => error),
      );
    return started.get(job);
  };
  let awaited;
  let ahead = Promise.resolve();
  const workAhead = async (job) => {
    for (const next of jobs.slice(jobs.indexOf(job) + 1))
      if (awaited === job && !started.has(next)) await start(next);
  };
  for (const job of jobs) {
    it(job[0], async () => {
      const isAhead = started.has(job);
      const result = start(job);
      awaited = job;
      ahead = Promise.all([ahead, isAhead ? workAhead(job) : ahead.then(() => workAhead(job))]);
      const error = await result;
      awaited = undefined;
      if (error instanceof Error) throw error;
    });
  }
  after(() => ahead);
}

describe('LaTeX on real editions', () => {
  describe('prints every word', () => {
    const old = { 'reims_lectio77.xml': { kind: 'diplomatic' } };
    const files = ['critical', 'diplomatic', 'invented'].flatMap(filesIn);
    const witnesses = ['print/J_XIIA149-1808.xml', 'print/seckendorff1782.xml', 'transcript/test/test.xml'];
    onTwoCores(
      [
        ...witnesses.map((path) => corpus('faust/xml', path)),
        ...files,
        corpus('dracor/buechner-woyzeck.xml'),
      ].map((file) => [
        basename(file),
        async () => {
          const pdf = await typeset(file, old[basename(file)]);
          expect(missingWords(readFileSync(file, 'utf8'), pdf)).to.deep.equal([]);
        },
      ]),
    );
  });

  describe('prints a sample of each public edition, with no profile', () => {
    /** The file with only the first paragraphs of its front matter, body and back matter. */
    function sampleOf(path) {
      const document = new DOMParser().parseFromString(
        readFileSync(corpus('editions', path), 'utf8'),
        'application/xml',
      );
      for (const part of ['front', 'body', 'back'].flatMap((name) => document.getElementsByTagName(name))) {
        for (const late of part.getElementsByTagName('p').slice(6)) late.remove();
      }
      const project = createProject({ 'text.xml': serializeToWellFormedString(document) });
      for (const include of document.getElementsByTagNameNS('http://www.w3.org/2001/XInclude', 'include')) {
        const href = include.getAttribute('href');
        const file = join(dirname(corpus('editions', path)), href);
        if (!href.includes('/') && existsSync(file)) project.write(href, readFileSync(file));
      }
      return project;
    }

    // Each phrase is read from the source. An Arabic one is sought in the LaTeX, since pdftotext reorders its letters.
    const samples = [
      ['bellum-alexandrinum/ldlt-balex.xml', 'incendio] Müller (cf. 61.3); incendio M U S T V'],
      ['eltec/ENG18652_Carroll.xml', 'Alice was beginning to get very tired'],
      ['isicily/inscriptions/ISic000002.xml', 'vix(it) · annis · VII'],
      ['muqtabas/oclc_4770057679-i_1.TEIP5.xml', 'المقتبس'],
      ['perseus/phi0893/phi002/phi0893.phi002.perseus-lat2.xml', 'Phoebe silvarumque potens Diana,'],
      ['schnitzler/editions/L00050.xml', 'Draußen Nebel u Influenza.'],
      ['soldatenbriefe/letter-013.xml', 'nach Tangermünde […] den lazaret'],
      ['whitman/duk.00030.xml', 'by which I ⟦shall⟧\\can/ be appreciated'],
    ];
    const unspaced = (text) => text.normalize('NFKC').replace(/\s/g, '');
    onTwoCores(
      samples.map(([path, phrase]) => [
        path,
        async () => {
          const project = sampleOf(path);
          const text = async (name) => (await output(name, 'text.xml', {}, project)).document.text;
          const pdf = await typeset('text.xml', {}, project);
          const printed = /\p{Script=Arabic}/u.test(phrase) ? plain(await text('latex')) : pdf;
          expect(unspaced(printed)).to.include(unspaced(phrase));
          expect(lacking(wordsIn(await text('plain-text')), printed)).to.deep.equal([]);
        },
      ]),
    );
  });

  describe('compiles with each switch the other way', () => {
    const flipped = [
      {
        'positive-apparatus': 'yes',
        'apparatus-numbering': 'yes',
        'app-notes-in-separate-apparatus': 'yes',
        'app-fontium-quote': 'yes',
        'font-size': 9.5,
      },
      {
        'ignore-spelling-variants': 'yes',
        'include-app-notes': 'no',
        'parallel-translation': 'yes',
        'keep-lines': 'yes',
        'original-spelling': 'yes',
      },
      {
        'create-critical-apparatus': 'no',
        'create-structure-numbers': 'no',
        'create-indexes': 'no',
        'create-sigla-list': 'no',
      },
      { version: '0.0.0' },
      { version: '0.0.0', kind: 'diplomatic' },
    ];
    onTwoCores(
      filesIn('invented').flatMap((file) =>
        flipped.map((parameters) => [
          `${basename(file)} ${JSON.stringify(parameters)}`,
          async () =>
            expect(await typeset(file, { ...parameters, 'translation-file': file })).to.match(
              /Ecce|Quaeritur/,
            ),
        ]),
      ),
    );

    it('but not if TeX reads a file behind the back of pecia', async () => {
      const project = createProject({ 'private/notes.tex': 'Secret\\undefinedmacro' });
      const read = String.raw`\def\file{${project.path('private/notes.tex')}}\input\file`;
      project.write('a.tex', String.raw`\documentclass{book}\begin{document}${read}\end{document}`);
      const { diagnostics } = await project.run('xelatex', { inputs: ['a.tex'] });
      expect(diagnostics.map(({ code }) => code)).to.deep.equal(['tex-foreign-file']);
      expect(JSON.stringify(diagnostics)).to.include('notes.tex').and.not.include('Secret');
    });

    it('as the bodies of a book that has only reledmac', async () => {
      const project = createProject({
        'book.tex': String.raw`\documentclass{book}\usepackage{fontspec,reledmac}\setmainfont{Linux Libertine O}
          \begin{document}\input{structure}\input{variants}\end{document}`,
      });
      for (const file of filesIn('invented')) {
        const { document } = await output('latex', file, { 'standalone-document': 'no' });
        project.write(`${basename(file, '.xml')}.tex`, document.text);
      }
      const { document, diagnostics } = await output('xelatex', 'book.tex', {}, project);
      expect(diagnostics).to.deep.equal([]);
      const pdf = execFileSync('pdftotext', ['-', '-'], { input: document.bytes }).toString();
      expect(pdf).to.include('Quaeritur').and.include('nubes B C');
    });
  });

  describe('has the expected entries', () => {
    /** Blanks, proofing numbers and the places that pecia adds to references do not count. */
    const comparable = (entry) => entry.replace(/ n\d+\b| \[p\. [^\]]+\]|\s/g, '');

    /** The entries that pecia prints differently, because the other tools lose or garble something. */
    const mended = JSON.parse(readFileSync(new URL('mended-entries.json', import.meta.url), 'utf8'));

    for (const file of ['critical', 'diplomatic', 'invented'].flatMap(filesIn)) {
      let run;
      for (const [series, apparatus] of [
        ['B', 'apparatus'],
        ['A', 'fontium'],
      ]) {
        const name = `${basename(file, '.xml')}.${apparatus}`;
        if (!existsSync(lombardpress('expected', `${name}.txt`))) continue;
        it(name, async () => {
          const version = readFileSync(file, 'utf8').includes('<schemaRef') ? '1.0.0' : '0.0.0';
          run ??= output('latex', file, { version });
          const printed = entriesOf((await run).document.text, series);
          // A source entry that names no source is left out.
          const expected = linesOf(lombardpress('expected', `${name}.txt`)).filter(
            (entry) => series === 'B' || !/^[^\]]*\]$/.test(entry),
          );
          const unmatched = expected.map(comparable);
          const differing = printed.filter((entry) => {
            const index = unmatched.indexOf(comparable(entry));
            if (index >= 0) unmatched.splice(index, 1);
            return index < 0;
          });
          expect(differing).to.deep.equal(mended[name] ?? []);
          // The spelling variant among the invented ones had no entry at all.
          expect(printed).to.have.length(expected.length + Number(name === 'variants.apparatus'));
        });
      }
    }

    it('structure numbers', async () => {
      const rows = linesOf(lombardpress('expected/structure.numbers.txt')).map((line) => line.split('\t'));
      const { document } = await output('latex', lombardpress('invented/structure.xml'));
      expect(
        structureNumbersOf(
          document.text,
          rows.map(([id]) => id),
        ),
      ).to.deep.equal(rows.map(([, number]) => number));
    });
  });
});

describe('xelatex', () => {
  const example = join(repository, 'examples/critical-edition/quaestio.xml');

  it('gives the same bytes each time', async () => {
    const [first, second] = await Promise.all([output('latex-pdf', example), output('latex-pdf', example)]);
    expect(Buffer.compare(first.document.bytes, second.document.bytes)).to.equal(0);
  });

  it('counts a repeated word on its line, and gives references their page and line', async () => {
    const pdf = (await typeset(example)).replace(/\s/g, '');
    expect(pdf).to.include('5et2]necOV').and.include('4–5quod2…potest]').and.include('Cf.p.1.4.');
  });

  it("prints TeX's special characters, other scripts and images", async () => {
    const signs = 'a_b^c$d%e#f~g\\h{i}--j';
    const project = createProject({
      'text.xml': edition(`<p>${signs} λόγος ⏑ <ptr target="https://example.org/a_b%20c#d"/></p>
        <p>قال <app><lem>الحكيم الفاضل</lem><rdg wit="#A">rectus</rdg></app> <pb n="2r"/>هذا<note>nota</note></p>
        <figure><graphic url="my%20images/a.pdf"/><head>Figura</head></figure>`),
      'image.tex': String.raw`\documentclass{article}\begin{document}Imago\end{document}`,
    });
    project.write('my images/a.pdf', (await output('xelatex', 'image.tex', {}, project)).document.bytes);
    const pdf = await typeset('text.xml', {}, project);
    for (const text of [signs, 'λόγος', '⏑', 'https://example.org/a_b%20c#d', 'rectus A', 'nota', 'Imago']) {
      expect(pdf).to.include(text);
    }
  });

  /** For each of some words, where it begins on the first page. */
  async function placesOf(body, ...words) {
    const project = createProject({ 'text.xml': edition(body) });
    const { document } = await output('latex-pdf', 'text.xml', {}, project);
    const page = execFileSync('pdftotext', ['-bbox', '-l', '1', '-', '-'], {
      input: document.bytes,
    }).toString();
    return words.map((word) => Number(new RegExp(`xMin="([\\d.]+)"[^>]*>${word}`).exec(page)[1]));
  }

  it("gives a note its source's mark, in the text and at the foot", async () => {
    const project = createProject({
      'text.xml': edition('<p>sol<note n="17">Prima</note> luna<note n="⁂">Altera</note></p>'),
    });
    const pdf = (await typeset('text.xml', {}, project)).replace(/\s/g, '');
    expect(pdf).to.include('sol17luna⁂').and.include('17Prima').and.include('⁂Altera');
  });

  it('sets a table in columns', async () => {
    const rows =
      '<row><cell>a</cell><cell>primus</cell></row><row><cell>longior</cell><cell>alter</cell></row>';
    const [first, second] = await placesOf(`<table>${rows}</table>`, 'primus', 'alter');
    expect(first).to.be.closeTo(second, 0.01);
  });

  it('sets the apparatus of an Arabic text from the right, and its Latin words from the left', async () => {
    const entry = (siglum, note) => `<app><lem>الحكيم</lem><rdg wit="#${siglum}">الشيخ</rdg>${note}</app>`;
    const body = `<p>قال ${entry('Qa', '<note>vide infra</note>')} هذا ${entry('Zb', '')}</p>`;
    const places = await placesOf(body, 'Zb', 'vide', 'infra', ';?Qa');
    expect(places).to.deep.equal(places.toSorted((a, b) => a - b));
  });

  it('sets the largest type that font-size allows', async () => {
    const project = createProject({
      'text.xml': edition('<p><app><lem>sol</lem><rdg wit="#A">sal</rdg></app></p>'),
    });
    expect(await typeset('text.xml', { 'font-size': 30 }, project)).to.include('sal A');
  });

  it('turns the log into short diagnostics, and runs no command', async () => {
    const problem = async (preamble, body) => {
      const project = createProject({
        'a.tex': `\\documentclass{article}${preamble}\n\\begin{document}${body}\\end{document}`,
      });
      const { diagnostics } = await project.run('xelatex', { inputs: { source: ['a.tex'] } });
      return diagnostics.map(({ code, message }) => `${code}: ${message}`).join('\n');
    };
    expect(await problem('', '\\nonsense')).to.match(
      /^tex-error: .*Undefined control sequence, at: .*\\nonsense$/,
    );
    expect(await problem('\\usepackage{nonesuch}', 'a')).to.equal(
      'missing-tex-package: TeX cannot find nonesuch.sty',
    );
    expect(await problem('\\usepackage{fontspec}\\setmainfont{Nonesuch}', 'a')).to.include(
      'the font "Nonesuch"',
    );
    expect(await problem('', 'a 字')).to.match(/^missing-glyph: .*字/);
    expect(await problem('', '\\ifnum\\shellescape=0 a\\else\\nonsense\\fi')).to.equal('');
  });
});
