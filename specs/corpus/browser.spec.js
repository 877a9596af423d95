import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { delimiter, extname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import axe from 'axe-core';
import { expect } from 'chai';
import { chromium } from 'playwright-core';
import { createProject, repository, snapshotOf } from '../support/project.js';
import { witness } from '../support/site.js';

const TYPES = { '.html': 'text/html', '.css': 'text/css', '.js': 'text/javascript' };

/** The site must work under any path. */
const PREFIX = '/some/where/';

function findChromium() {
  const onPath = process.env.PATH.split(delimiter).map((folder) => join(folder, 'chromium'));
  const found = process.env.PECIA_CHROMIUM ?? onPath.find(existsSync);
  if (!found) throw new Error('chromium is not on the PATH; install it, or set PECIA_CHROMIUM');
  return found;
}

function serve(folder) {
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, 'http://127.0.0.1');
    const file = join(folder, decodeURIComponent(pathname.slice(PREFIX.length)));
    if (!pathname.startsWith(PREFIX) || !existsSync(file)) return response.writeHead(404).end();
    response.writeHead(200, { 'content-type': TYPES[extname(file)] ?? 'application/octet-stream' });
    response.end(readFileSync(file));
  });
  return new Promise((resolve) => server.listen(0, '127.0.0.1', () => resolve(server)));
}

const scene = (number) => {
  const verse = (_, index) => `<l n="${1000 + number * 100 + index}">Verse ${index} of a long poem</l>`;
  return `<div><head>Canto ${number}</head><pb n="${number}"/>${Array.from({ length: 80 }, verse).join('')}</div>`;
};

const ODDITIES = `<p>&lt;script>window.harmed = true&lt;/script> <script>window.harmed = true</script>
  <ref target="javascript:window.harmed = true">Press here</ref></p>
  <l n="900">Die Waſſermühle &lt;img src=x onerror="window.harmed = true"> klappert</l>
  <p>A <app><lem>lemma</lem><rdg wit="#V">reading</rdg></app> and a word<note>with a note</note>.</p>
  <list><item>one</item><pb n="2"/><item>two</item></list>
  <table><row role="label"><cell>Name</cell></row><row><cell>Ann</cell></row></table>
  <p xml:id="looks" rend="bold"><hi rend="red">ruby</hi> <hi rend="own" style="color:teal">teal</hi>
    <hi style="color:teal;margin-left:7px">plain</hi> <stage>aside</stage></p>
  <p xml:lang="ar">قال أبقراط</p>`;

describe('the site in Chromium', () => {
  let project, server, browser, base, context, page, complaints;

  async function open(path, options = {}) {
    await context?.close();
    context = await browser.newContext({ viewport: { width: 1280, height: 800 }, ...options });
    page = await context.newPage();
    page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on('request', (request) => {
      if (!request.url().startsWith(base) && !/^(file|data|blob):/.test(request.url()))
        complaints.push(request.url());
    });
    await page.goto(new URL(path, base).href);
  }

  const targetText = () => page.locator(':target').innerText();
  const topOf = async (selector) => (await page.locator(selector).boundingBox()).y;

  async function search(words) {
    await open('search.html');
    await page.getByRole('searchbox').fill(words);
    await page.keyboard.press('Enter');
    await page.locator('#search-status:not(:empty)').waitFor();
  }

  before(async () => {
    const sample = Object.entries(snapshotOf(join(repository, 'examples/edition')));
    project = createProject({
      ...Object.fromEntries(sample.map(([name, text]) => [`texts/${name}`, text])),
      'texts/long.xml': witness([1, 2, 3, 4, 5].map(scene).join('')),
      'own.css':
        '.rend-red, .rend-own { color: light-dark(rgb(120, 0, 60), pink) } .stage { font-style: normal }',
      'texts/odd.xml': witness(ODDITIES),
      'texts/odd-too.xml': witness('<l n="900">Die Mühle &lt;b>klappert</l>'),
    });
    const { ok } = await project.run('generate-all', { parameters: { source: 'texts', css: 'own.css' } });
    expect(ok).to.equal(true);
    server = await serve(project.path('target/www'));
    base = `http://127.0.0.1:${server.address().port}${PREFIX}`;
    browser = await chromium.launch({
      executablePath: findChromium(),
      args: ['--disable-gpu', '--disable-background-networking', '--disable-component-update'],
    });
  });

  beforeEach(() => (complaints = []));
  afterEach(() => expect(complaints, 'errors and outside requests').to.deep.equal([]));

  after(async () => {
    await browser?.close();
    server?.close();
  });

  it('opens the variants of a line, and follows a sigil to that line in another witness', async () => {
    await open('print/H2.html');
    await page.click('#l34');
    await page.locator('.variants-panel mark', { hasText: 'walls' }).first().waitFor();
    await page.locator('.variants-panel .emended-lines .sigil', { hasText: 'H1' }).click();
    await page.waitForURL(`${base}print/H1.html#l34`);
    expect(await targetText()).to.equal('And keep your walls of stone;');
  });

  it('opens and closes them by keyboard', async () => {
    await open('print/H2.html');
    await page.focus('#l34 > button');
    await page.keyboard.press('Enter');
    await page.locator('.variants-panel .sigil').first().waitFor();
    await page.keyboard.press('Tab');
    expect(await page.locator('.sigil:focus').count()).to.equal(1);
    await page.keyboard.press('Escape');
    expect(await page.locator('.variants-panel').count()).to.equal(0);
    expect(await page.locator('#l34 > button:focus').count()).to.equal(1);
  });

  it('opens them in a site that is read from disk', async () => {
    await open(pathToFileURL(project.path('target/www/print/H2.html')).href);
    await page.click('#l34');
    await page.locator('.variants-panel mark', { hasText: 'walls' }).first().waitFor();
  });

  it('keeps the place when the view or the extent is switched', async () => {
    await open('print/long.2.html');
    await page.evaluate(() => scrollTo(0, 1200));
    const before = await topOf('#l1240');
    for (const [label, path] of [
      ['Apparatus', 'app/long.2.html'],
      ['Whole text', 'app/long.all.html'],
      ['By section', 'app/long.2.html'],
    ]) {
      // The link to the other extent is above the text, and a real click would scroll there first.
      await page.getByRole('link', { name: label }).dispatchEvent('click');
      await page.waitForURL((url) => url.pathname === PREFIX + path);
      expect(await topOf('#l1240'), label).to.be.closeTo(before, 30);
    }
  });

  it('follows a link from the page index', async () => {
    const file = JSON.parse(project.read('target/www/print/pages.json'))['long.xml'][3];
    await open(`print/${file}.html#dt3`);
    expect(await page.getAttribute(':target', 'data-page')).to.equal('3');
    expect(await topOf('#l1300')).to.be.within(48, 400);
  });

  it('lights up the entries that belong together', async () => {
    await open('app/H1.html');
    await page.hover('#l30 .appnote');
    expect(await page.locator('#l33 .highlight').innerText()).to.include('heron');
    expect(await page.locator('#l31 .highlight').count()).to.equal(0);
  });

  it('searches without regard to case, diacritics and long s, and leads to the line', async () => {
    for (const words of ['WASSERMUHLE', 'waſſermühle']) {
      await search(words);
      expect(await page.locator('#search-results mark').allInnerTexts()).to.deep.equal(['Wassermühle']);
    }
    await page.click('#search-results ol a');
    await page.waitForURL(`${base}print/odd.html#l900`);
  });

  it('finds the line that has all the words, and only edited text', async () => {
    await search('keep stone');
    const links = await page.locator('#search-results ol a').evaluateAll((all) => all.map((a) => a.hash));
    expect(links).to.deep.equal(['#l34', '#l34', '#l34']);
    await search('Ferryman');
    expect(await page.locator('#search-results a[href*="H1.html"]').count()).to.equal(0);
  });

  it('filters the witness list by words and by verse', async () => {
    await open('index.html');
    const shown = () => page.locator('tbody tr:visible th').allInnerTexts();
    await page.fill('#filter', 'TORN leaf');
    expect(await shown()).to.deep.equal(['H1']);
    await page.fill('#filter', '1234');
    expect(await shown()).to.deep.equal(['long']);
  });

  it('opens an apparatus entry and a note on a phone, and needs no scrolling sideways', async () => {
    await open('print/odd.html', { viewport: { width: 360, height: 700 } });
    expect(await page.locator('.app-entry:visible, .note:visible').count()).to.equal(0);
    await page.click('.lemma');
    await page.getByRole('button', { name: 'with a note' }).click();
    expect(await page.locator('.app-entry:visible, .note:visible').count()).to.equal(2);
    for (const path of [
      'index.html',
      'print/H2.html',
      'app/H2.html',
      'print/long.html',
      'print/long.2.html',
    ]) {
      await page.goto(base + path);
      expect(await page.evaluate(() => document.documentElement.scrollWidth), path).to.equal(360);
    }
  });

  it('keeps scripts in the TEI inert, in the text, the variants and the search', async () => {
    await open('print/odd.html');
    await page.getByText('Press here').click();
    await page.click('#l900');
    await page.locator('.variants-panel', { hasText: '<img src=x' }).waitFor();
    expect(await page.evaluate(() => window.harmed)).to.equal(undefined);
    await search('klappert');
    expect(await page.locator('#search-results').innerText()).to.include('onerror');
    expect(await page.locator('#search-results :is(img, b)').count()).to.equal(0);
  });

  it('shows the text, its notes and its apparatus without JavaScript', async () => {
    await open('print/odd.html', { javaScriptEnabled: false });
    expect(await page.innerText('#text'))
      .to.include('klappert')
      .and.include('with a note')
      .and.include('reading');
  });

  it('prints without its navigation, with the notes open and the margins on the sheet', async () => {
    await open('print/odd.html', { viewport: { width: 600, height: 800 } });
    await page.emulateMedia({ media: 'print' });
    expect(await page.locator('.site-header:visible').count()).to.equal(0);
    expect(await page.locator('.app-entry:visible, .note:visible').count()).to.equal(2);
    await page.goto(`${base}print/H2.html`);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).to.equal(600);
  });

  it("shows a document's looks and CSS, and lets the edition's own CSS win over both", async () => {
    await open('print/odd.html');
    const styleOf = (words, property) =>
      page.getByText(words, { exact: true }).evaluate((each, name) => getComputedStyle(each)[name], property);
    expect(await styleOf('plain', 'fontWeight')).to.equal('700');
    expect(await styleOf('plain', 'color')).to.equal('rgb(0, 128, 128)');
    expect(await styleOf('plain', 'marginLeft')).to.equal('7px');
    expect(await styleOf('ruby', 'color')).to.equal('rgb(120, 0, 60)');
    expect(await styleOf('teal', 'color')).to.equal('rgb(120, 0, 60)');
    expect(await styleOf('aside', 'fontStyle')).to.equal('normal');
  });

  it('sets a paragraph in Arabic from the right', async () => {
    await open('print/odd.html');
    const directionOf = (words) => page.getByText(words).evaluate((p) => getComputedStyle(p).direction);
    expect([await directionOf('أبقراط'), await directionOf('klappert')]).to.deep.equal(['rtl', 'ltr']);
  });

  for (const colorScheme of ['light', 'dark']) {
    it(`has no serious fault of accessibility when ${colorScheme}`, async () => {
      const faults = [];
      await open('index.html', { colorScheme });
      for (const [path, act] of [
        ['index.html'],
        ['print/long.html'],
        ['print/long.2.html#l1210'],
        ['print/odd.html'],
        [
          'print/H2.html',
          () => page.click('#l34').then(() => page.waitForSelector('.variants-panel .sigil')),
        ],
        ['app/H1.html', () => page.hover('#l30 .appnote')],
        ['print/variants/3.html'],
        ['search.html?q=heron', () => page.waitForSelector('#search-results mark')],
      ]) {
        await page.goto(base + path);
        await act?.();
        await page.evaluate(axe.source);
        const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ['violations'] }));
        const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
        faults.push(...serious.map(({ id, nodes }) => `${path}: ${id} at ${nodes[0].html}`));
      }
      expect(faults).to.deep.equal([]);
    });
  }
});
