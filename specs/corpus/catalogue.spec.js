import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { expect } from 'chai';
import { serializeXml } from 'pecia';
import { readFo } from '../catalogue/support.js';
import { corpus } from '../support/corpus.js';
import { createProject } from '../support/project.js';

const data = (...path) => corpus('catalogue', ...path);
const lookUps = () => ({
  authority: data('authority'),
  bibliography: data('bibliography/items.json'),
  style: data('bibliography/hiob-ludolf-centre-for-ethiopian-studies.csl'),
});

async function run(pipeline, driver, parameters) {
  const project = createProject();
  const result = await project.run(pipeline, {
    inputs: { source: [driver] },
    parameters: { ...lookUps(), ...parameters },
  });
  expect(result.diagnostics.filter(({ severity }) => severity === 'error')).to.deep.equal([]);
  return { project, document: result.outputs.result[0], diagnostics: result.diagnostics };
}

/** Prints a driver in the given format, and reads the PDF back with Poppler. */
async function print(folder, format) {
  const settings = readFileSync(data(folder, 'settings.xml'), 'utf8').replace('>book<', `>${format}<`);
  const parameters = { settings: createProject({ 'settings.xml': settings }).path('settings.xml') };
  const { project, document, diagnostics } = await run(
    'catalogue-pdf',
    data(folder, 'driver.xml'),
    parameters,
  );
  project.write('out.pdf', document.bytes);
  const poppler = (program, ...args) => execFileSync(program, args, { cwd: project.dir, encoding: 'utf8' });
  return {
    codes: [...new Set(diagnostics.map(({ code }) => code))],
    pages: poppler('pdftotext', '-raw', 'out.pdf', '-').split('\f'),
    links: poppler('pdfinfo', '-url', 'out.pdf'),
  };
}

const ROMAN = 'i ii iii iv v vi vii viii ix x xi xii xiii xiv xv xvi xvii xviii xix xx'.split(' ');
const pageNumber = (label) => Number(label) || ROMAN.indexOf(label) + 1;
const squeeze = (text) => text.normalize().replace(/\s+/g, '');

describe('the twelve manuscript descriptions', () => {
  describe('as XSL-FO', () => {
    let entries;
    before(async () => {
      const { document } = await run('catalogue', data('driver.xml'));
      entries = readFo(serializeXml(document.tree)).pages.map((lines) => squeeze(lines.join('')));
    });

    /** Mends in the reference's text the faults that pecia must not repeat. */
    const corrected = (line) =>
      line
        .replace(/^URL: .*\/#|\[note \d+\]$/, '')
        .replace(/\bfols\. /g, 'fol. ')
        .replace(/^\d\d\) (?=Fol)/, '')
        .replace(/^\p{Script=Arabic}[^A-Z]*(?=The manuscript can be dated)/u, '')
        .replace(/(?<=\p{L} \d{4})[a-c]\b/gu, '');

    for (const file of readdirSync(data('expected'))) {
      it(`say, in order, every word of each line in ${file}`, () => {
        const [, id] = /xml:id="([^"]+)"/.exec(
          readFileSync(data('mss', file.replace('.entry.txt', '.xml')), 'utf8'),
        );
        const entry = entries.find((text) => text.includes(`betamasaheft.eu/${id}#`));
        const lacking = [];
        for (const line of readFileSync(data('expected', file), 'utf8').split('\n')) {
          let from = 0;
          for (const word of corrected(line.normalize()).match(/\p{L}+|\d+|\p{N}/gu) ?? []) {
            const at = entry.indexOf(word, from);
            if (at < 0) lacking.push(`${word} in: ${line.slice(0, 60)}`);
            else from = at + word.length;
          }
        }
        expect(lacking).to.deep.equal([]);
      });
    }
  });

  it('take the labels that the project lists from its records', async () => {
    const listed = readFileSync(data('authority/labels.tsv'), 'utf8')
      .trim()
      .split('\n')
      .map((line) => line.normalize().split('\t'));
    const names = listed.map(([id]) => `<p><name ref="${id}"/></p>`).join('');
    const driver = createProject({
      'driver.xml': `<teiCorpus type="mss"><text><body>${names}</body></text></teiCorpus>`,
    });
    const { document } = await run('catalogue', driver.path('driver.xml'));
    const labels = readFo(serializeXml(document.tree)).part('Introduction');
    // The list lags behind these records.
    expect(listed.filter(([, label], index) => label !== labels[index]).map(([id]) => id)).to.deep.equal([
      'LIT1812GospelLuke',
      'LIT4711Mastabqwe',
    ]);
  });

  for (const format of ['book', 'article']) {
    describe(`as a PDF ${format}`, () => {
      let pdf;
      before(async () => (pdf = await print('.', format)));

      it('give no complaint from FOP, and hold Ethiopic and joined Arabic', () => {
        expect(pdf.codes).to.have.members(['detected-profile', 'missing-description', 'unknown-name']);
        expect(pdf.pages.join(''))
          .to.include('መጽሐፈ፡')
          .and.match(/[\uFE70-\uFEFC]{4}/);
        expect(pdf.pages.join('')).to.include('Also identified as');
      });

      it('begin each part, entry and index on the page that the contents give', () => {
        const start = pdf.pages.findIndex((page) => page.includes('Table of Contents'));
        const contents = pdf.pages.slice(start, start + 2).join('\n');
        const lines = [...contents.matchAll(/^(.+?)\s*(?:\. ?){4,}\s*(\w+)$/gm)];
        expect(lines).to.have.length(7 + 12 + 6);
        for (const [, title, label] of lines) {
          const headings = pdf.pages[pageNumber(label) - 1].split('\n').map(squeeze);
          expect(
            headings.some((line) => line.endsWith(squeeze(title))),
            `${title} on ${label}`,
          ).to.equal(true);
        }
      });

      it('index each name under pages that link to it, once each and in order', () => {
        const indexes = pdf.pages
          .slice(pdf.pages.findLastIndex((page) => page.includes('Index of Persons')))
          .join('\n');
        const lines = [
          ...indexes.matchAll(/^(CAe\s\d{4}|(?:PRS|LOC|INS)\w+):\s((?:[\divx]+,\s)*[\divx]+)$/gm),
        ];
        expect(lines.length).to.be.above(80);
        expect(lines.filter(([, , pages]) => pages.includes(',')).length).to.be.above(5);
        for (const [, name, labels] of lines) {
          const pages = labels.split(/,\s/).map(pageNumber);
          expect(pages, name).to.deep.equal([...new Set(pages)].sort((a, b) => a - b));
          for (const page of pages) {
            const link = new RegExp(`^\\s*${page}\\s.*eu/${name.replace(/^CAe\s/, 'LIT')}`, 'm');
            expect(link.test(pdf.links), `${name} on ${page}`).to.equal(true);
          }
        }
      });
    });
  }
});

describe("makepdf's own sample", () => {
  for (const format of ['book', 'article']) {
    it(`prints as a ${format} with all its paragraphs, and frames for the images that it lacks`, async () => {
      const { codes, pages } = await print('makepdf-sample', format);
      expect(codes).to.have.members(['detected-profile', 'missing-image', 'unknown-citation']);
      const text = pages.join('\n');
      const phrases = ['Donation note and date', 'Content description', 'Physical description.', 'መዝሙረ ዳዊት'];
      for (const phrase of [...phrases, 'to make a footnote', 'bm:Meinardus1961Monks, 117', 'Fig. 3']) {
        expect(squeeze(text)).to.include(squeeze(phrase));
      }
    });
  }
});
