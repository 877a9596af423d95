// The results must be right, within a small heap and Node's usual stack. Speed is the benchmark's business.
import { expect } from 'chai';
import { entriesOf } from '../latex/support.js';
import { findAll, readPage, textOf } from '../support/html.js';
import * as large from '../support/large-inputs.js';
import { createProject } from '../support/project.js';
import { witness } from '../support/site.js';

const wordsIn = (text) => text.match(/\b(w\d+[a-c]?|gone\d*)\b/g) ?? [];

/** Chai would take minutes to show how two long lists differ. */
function expectWords(actual, expected) {
  const first = expected.findIndex((word, index) => actual[index] !== word);
  expect(actual[first], `word ${first}`).to.equal(expected[first]);
  expect(actual.length).to.equal(expected.length);
}

/** Runs the command with a heap of so many megabytes. */
async function runOn({ body, heap = 512 }, ...args) {
  const project = createProject({ 'tei/text.xml': witness(body) });
  const env = { NODE_OPTIONS: `--max-old-space-size=${heap}` };
  const { status, stdout, stderr } = await project.pecia('run', ...args, '--no-cache', '--jobs', '1', {
    env,
  });
  expect(status, stderr.slice(0, 2000)).to.equal(0);
  return { project, stdout, stderr };
}

const PLAY = { ...large.play(34_000), heap: 256 };

/** With TEI, text, body and p, these nest 498 deep. */
const DEEP = {
  'nested phrases': large.nested(494, '<hi>WORD ', '</hi>'),
  'nested additions': large.nested(494, '<add>WORD ', '</add>'),
  'nested divisions': large.nested(494, '<div><head>WORD</head>', '</div>', String),
  'nested entries': large.nested(247, '<app><lem>WORD ', '</lem></app>'),
};

describe('large inputs', () => {
  describe('apply-edits gives the last state of', () => {
    for (const [name, make] of Object.entries({
      'a transcript of 12 MB': () => large.play(100_000),
      'a line with 60,000 edits': () => large.lineOfEdits(20_000),
      '40,000 spans': () => large.spans(20_000),
      '20,000 spans that all overlap': () => large.overlappingSpans(20_000),
      '20,000 transpositions': () => large.transpositions(20_000),
      'a transposition of 20,000 words': () => large.longTransposition(20_000),
      'a paragraph with 20,000 entries': () => large.paragraphOfEntries(20_000),
      '20,000 entries with end points': () => large.doubleEndPoints(20_000),
      ...Object.fromEntries(Object.entries(DEEP).map(([title, input]) => [title, () => input])),
    })) {
      it(name, async () => {
        const input = make();
        const { stdout } = await runOn(input, 'apply-edits', 'tei/text.xml', '--strict');
        expectWords(wordsIn(stdout.replace(/<[^>]*>/g, ' ')), input.words);
      });
    }
  });

  describe('generate-all gives the reading text of', () => {
    for (const [name, input] of Object.entries({
      'a play of 4 MB, within a heap of 256 MB': PLAY,
      'a line with 3,000 edits': large.lineOfEdits(1000),
      '2,000 spans': large.spans(1000),
      '2,000 transpositions': large.transpositions(2000),
      'a paragraph with 2,000 entries': large.paragraphOfEntries(2000),
      ...DEEP,
    })) {
      it(name, async () => {
        const { project } = await runOn(
          input,
          'generate-all',
          '-p',
          'source=tei',
          '-p',
          'search=false',
          '-p',
          'splitchars=1000',
        );
        const page = ['text.all.html', 'text.html']
          .map((file) => `target/www/print/${file}`)
          .find(project.exists);
        const [text] = findAll(readPage(project.path(page)), 'main');
        expectWords(
          wordsIn(textOf(text, 'app-entry')).filter((word) => word.startsWith('w')),
          input.words,
        );
      });
    }
  });

  describe('latex prints', () => {
    const latexOf = async (input) => (await runOn(input, 'latex', 'tei/text.xml')).stdout;

    it('a paragraph with 3,000 entries', async () => {
      const input = large.doubleEndPoints(3000);
      expectWords(
        entriesOf(await latexOf(input)),
        input.words.map((word) => `${word}] ${word.replace('w', 'gone')} B`),
      );
    });

    for (const [name, input] of Object.entries({
      'a play of 4 MB, within a heap of 256 MB': PLAY,
      'a list of 4,000 items': large.numberedList(4000),
      'a table of 4,000 rows': large.table(4000),
      ...DEEP,
    })) {
      it(name, async () => {
        const printed = wordsIn(await latexOf(input));
        expectWords(
          printed.filter((word) => word.startsWith('w')),
          input.words,
        );
      });
    }
  });
});
