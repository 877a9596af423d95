import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { SaxesParser } from 'saxes';
import { corpus } from '../support/corpus.js';
import { attribute, find, findAll, hasClass, inspectSite, readPage, textOf } from '../support/html.js';
import { createProject, snapshotOf } from '../support/project.js';

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

/** White space is left out of comparisons, since HTML has it between blocks where TEI need not. So are soft hyphens. */
const solid = (text) => text.replace(/[ \t\r\n\u00AD]/g, '');

/** The text nodes in the `text` element of a TEI file, each with the tags around it. */
function textNodes(path) {
  const nodes = [];
  const open = [];
  const parser = new SaxesParser();
  parser.on('opentag', (tag) => {
    const parent = open.at(-1) ?? {};
    open.push({ ...tag, follows: parent.hasChild });
    parent.hasChild = true;
  });
  parser.on('closetag', () => open.pop());
  parser.on('text', (text) => open[1]?.name === 'text' && nodes.push({ text, around: [...open] }));
  parser.write(readFileSync(path, 'utf8')).close();
  return nodes;
}

const textIn = (path, keep = () => true) =>
  solid(
    textNodes(path)
      .filter(keep)
      .map(({ text }) => text)
      .join(''),
  );

const inside = ({ around }, ...names) => around.some(({ name }) => names.includes(name));

async function build(parameters, options) {
  const project = createProject();
  const { ok, diagnostics } = await project.run('generate-all', { parameters, ...options });
  expect(diagnostics.filter(({ severity }) => severity === 'error')).to.deep.equal([]);
  expect(diagnostics.filter(({ code }) => /^(dead-link|duplicate-id)$/.test(code))).to.deep.equal([]);
  expect(ok).to.equal(true);
  return project;
}

/** The text elements of a witness: one for each of its sections, and that of the whole text. */
function textsOf(project, folder, token) {
  const text = (file) => find(readPage(project.path(`target/www/${folder}/${file}`)), '#text');
  if (!project.exists(`target/www/${folder}/${token}.all.html`)) return [[text(`${token}.html`)]];
  const whole = text(`${token}.all.html`);
  const files = findAll(whole, (element) => attribute(element, 'data-file') !== undefined);
  return [files.map((element) => text(attribute(element, 'data-file'))), [whole]];
}

const wordsOf = (texts, ...without) =>
  solid(texts.map((text) => textOf(text, 'generated-text', 'app-entry', ...without)).join(''));

/** A substitution is shown in the order of its stages, which need not be that of the file. */
const sorted = (text) => [...text].sort().join('');

/** Says where two long texts part. */
function expectSame(actual, expected, label) {
  if (actual === expected) return;
  let at = 0;
  while (actual[at] === expected[at]) at++;
  const around = (text) => text.slice(Math.max(at - 40, 0), at + 40);
  expect(around(actual), label).to.equal(around(expected));
}

function expectSameFiles(...projects) {
  const [one, other] = projects.map((project) => snapshotOf(project.path('target'), 'latin1'));
  expect(Object.keys(one)).to.deep.equal(Object.keys(other));
  expect(Object.keys(one).filter((path) => one[path] !== other[path])).to.deep.equal([]);
}

describe('the site of the Faust edition', () => {
  let project, witnesses, site;
  const parameters = () => ({ source: corpus('faust/xml'), profile: 'faust', search: false });
  const isEditorial = ({ around }) =>
    around.some((tag) => tag.name === 'note' && tag.attributes.type === 'editorial');

  /** Of the alternatives in a choice or app, one is in the text. The edition has the doubtful ones second. */
  const isInTooltip = ({ around }) =>
    around.some(
      ({ name, follows }, depth) =>
        /^(choice|app)$/.test(around[depth - 1]?.name) &&
        (/^(corr|expan|reg)$/.test(name) || (/^(rdg|unclear)$/.test(name) && follows)),
    );

  before(async () => {
    witnesses = readJson(corpus('faust/expected/transcripts.json'));
    project = await build(parameters(), { jobs: 2 });
    site = inspectSite(project.path('target/www'));
  });

  it('has the files of the reference, in both views', () => {
    const expected = Object.values(readJson(corpus('faust/expected/split.json'))).flat();
    for (const folder of ['print', 'app']) {
      const files = readdirSync(project.path(`target/www/${folder}`)).filter((name) =>
        name.endsWith('.html'),
      );
      expect(files.sort()).to.deep.equal(expected.toSorted());
    }
  });

  it('has the page index of the reference', () => {
    const expected = readJson(corpus('faust/expected/pages.json'));
    const actual = JSON.parse(project.read('target/www/print/pages.json'));
    expect(Object.keys(actual)).to.deep.equal(Object.keys(expected));
    const differences = Object.keys(expected).flatMap((uri) =>
      Object.keys({ ...actual[uri], ...expected[uri] })
        .filter((page) => actual[uri][page] !== expected[uri][page])
        .map((page) => [page, actual[uri][page], expected[uri][page]]),
    );
    expect(differences).to.deep.equal([]);
    // JSON.parse puts numeric keys in order, and would hide a page out of place.
    const keysOf = (path) => readFileSync(path, 'utf8').match(/"\d+"(?=\s*:)/g);
    expect(keysOf(project.path('target/www/print/pages.json'))).to.deep.equal(
      keysOf(corpus('faust/expected/pages.json')),
    );
  });

  it('has the anchor of every page in the index', () => {
    const pages = Object.values(JSON.parse(project.read('target/www/print/pages.json'))).flatMap(
      Object.entries,
    );
    const hasAnchor = ([page, file]) =>
      site.ids.get(project.path(`target/www/print/${file}.html`)).has(`dt${page}`);
    expect(pages).to.have.length.above(3800);
    expect(pages.filter((page) => !hasAnchor(page))).to.deep.equal([]);
  });

  it('has no dead link and no repeated id', () => {
    expect(site.faults).to.deep.equal([]);
    expect(site.ids.size).to.be.above(2600);
  });

  it('holds the whole edited text of every witness, by section and on one page', () => {
    expect(witnesses).to.have.length(451);
    for (const { sigilToken: token } of witnesses) {
      const expected = textIn(project.path(`target/emended/${token}.xml`), (node) => !isEditorial(node));
      for (const texts of textsOf(project, 'print', token)) expectSame(wordsOf(texts), expected, token);
    }
  });

  it('shows every added and deleted word in the apparatus, and all other text, as often as it was written', () => {
    let changes = 0;
    for (const { sigilToken: token, transcript } of witnesses) {
      const shown = wordsOf(textsOf(project, 'app', token)[0], 'g');
      const nodes = textNodes(corpus('faust/xml', transcript)).filter(
        (node) => !isEditorial(node) && !isInTooltip(node) && !inside(node, 'g'),
      );
      expectSame(sorted(shown), sorted(solid(nodes.map(({ text }) => text).join(''))), token);
      const changed = nodes.filter((node) => inside(node, 'add', 'del')).map(({ text }) => solid(text));
      expect(
        changed.filter((text) => !shown.includes(text)),
        token,
      ).to.deep.equal([]);
      changes += changed.length;
    }
    expect(changes).to.be.above(10_000);
  });

  it("shows the profile's glyphs in the apparatus", () => {
    const glyphs = textsOf(project, 'app', '1_H.12')[0].flatMap((text) => findAll(text, '.g'));
    expect(glyphs.map((glyph) => textOf(glyph)))
      .to.include.members(['(', ')'])
      .and.not.include('');
  });

  it('closes every bracket of the apparatus in its line', () => {
    let brackets = 0;
    for (const { sigilToken: token } of witnesses) {
      const [texts] = textsOf(project, 'app', token);
      const lines = texts.flatMap((text) => findAll(text, (element) => hasClass(element, 'l')));
      for (const part of [...texts, ...lines]) {
        const signs = textOf(part)
          .replace(/[^\u2329\u232A\u3008\u3009]/g, '')
          .normalize();
        brackets += signs.length;
        let unmatched = signs;
        while (unmatched.includes('\u3008\u3009')) unmatched = unmatched.replaceAll('\u3008\u3009', '');
        expect(unmatched, `${token}: ${textOf(part).slice(0, 80)}`).to.equal('');
      }
    }
    expect(brackets).to.be.above(10_000);
  });

  it('has a block of variants for every numbered line, with no count below zero', () => {
    const folder = project.path('target/www/print/variants');
    const blocks = readdirSync(folder).flatMap((name) => findAll(readPage(join(folder, name)), '.variants'));
    const counts = new Map(
      blocks.map((block) => [attribute(block, 'data-n'), attribute(block, 'data-variants')]),
    );
    expect([...counts.values()].filter((count) => !/^\d+$/.test(count))).to.deep.equal([]);
    for (const token of ['2_H', 'A', '1_H.5']) {
      const [texts] = textsOf(project, 'print', token);
      const lines = texts.flatMap((text) =>
        findAll(text, (line) => attribute(line, 'data-n') && textOf(line, 'pb')),
      );
      expect(lines).to.have.length.above(1000);
      for (const line of lines) {
        const n = attribute(line, 'data-n');
        expect(
          n.split(' ').every((number) => counts.has(number)),
          `${token} ${n}`,
        ).to.equal(true);
        if (attribute(line, 'data-variants') && counts.has(n))
          expect(attribute(line, 'data-variants')).to.equal(counts.get(n));
      }
    }
  });

  it('is the same bytes when built again elsewhere, without workers', async () => {
    expectSameFiles(project, await build(parameters(), { jobs: 1 }));
  });
});

describe('the sites of other editions, with no profile', () => {
  /** A gap becomes a sign and a glyph its character, so the file's own text says nothing of either. */
  const notTheText = (node) =>
    inside(node, 'gap', 'g') || (inside(node, 'choice') && inside(node, 'expan', 'corr', 'reg'));

  for (const folder of ['dracor', 'tcp/plays']) {
    it(`hold all the text of ${folder}`, async () => {
      const project = await build({ source: corpus(folder), search: false });
      expect(inspectSite(project.path('target/www')).faults).to.deep.equal([]);
      const list = [...project.read('target/transcripts.xml').matchAll(/href="([^"]*)".* token="([^"]*)"/g)];
      expect(list).to.have.length(readdirSync(corpus(folder)).filter((name) => name.endsWith('.xml')).length);
      for (const [, file, token] of list) {
        const expected = textIn(corpus(folder, file), (node) => !notTheText(node));
        for (const texts of textsOf(project, 'print', token))
          expectSame(wordsOf(texts, 'g'), expected, token);
      }
    });
  }

  for (const folder of ['lombardpress/critical', 'exegis/documents']) {
    it(`show the critical apparatus of ${folder}`, async () => {
      const project = await build({ source: corpus(folder), search: false });
      expect(inspectSite(project.path('target/www')).faults).to.deep.equal([]);
      const tokens = readdirSync(project.path('target/emended')).map((name) => name.replace(/\.xml$/, ''));
      const entries = tokens.flatMap((token) =>
        textsOf(project, 'print', token)[0].flatMap((text) => findAll(text, '.app-entry')),
      );
      expect(entries).to.have.length.above(550);
    });
  }

  it('are the same bytes in every run, the search index too', async () => {
    const [first, second] = [
      await build({ source: corpus('dracor') }, { jobs: 1 }),
      await build({ source: corpus('dracor') }, { jobs: 2 }),
    ];
    expect(first.exists('target/www/pagefind/pagefind.js')).to.equal(true);
    expectSameFiles(first, second);
  });
});
