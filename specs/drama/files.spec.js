import { expect } from 'chai';
import { complaintsOf } from '../support/results.js';
import { attempt, output } from './support.js';

async function written(pipeline, rows, parameters) {
  const { project, outputs } = await attempt(pipeline, { rows }, { directory: 'out', ...parameters });
  expect(outputs.result[0].text).to.equal(rows);
  return project.snapshot('out');
}

const merge = (files, parameters) => ['speech-merge', files, parameters, Object.keys(files)];

describe('rows and files', () => {
  for (const stage of ['clean', 'translate', 'separate', 'characters', 'merge']) {
    it(`speech-${stage} fails when it is given no input`, async () => {
      const parameters = stage === 'translate' ? { dictionary: 'd.txt' } : {};
      const result = await attempt(`speech-${stage}`, { 'd.txt': '' }, parameters, []);
      expect(complaintsOf(result).join()).to.match(/^no-rows/);
    });
  }

  describe('separating', () => {
    it('writes what follows the name, and passes the rows on', async () => {
      expect(
        await written('speech-separate', 'a-1 Ann. one  two\n\na-1\tOld Man\t<l/>\t<p/>\nb-1 Mute\n'),
      ).to.deep.equal({
        'a-1_Ann..txt': 'one  two',
        'a-1_Old Man.txt': '<l/>\t<p/>',
        'b-1_Mute.txt': '',
      });
    });

    it('gives each code a folder', async () => {
      expect(await written('speech-separate', 'a A x\nb B y\n', { 'by-play': true })).to.have.keys(
        'a/a_A.txt',
        'b/b_B.txt',
      );
    });

    it('keeps every name inside the folder, and apart on any disk', async () => {
      expect(
        await written('speech-separate', '.. ../A: x\na ANN y\na Ann z\n', { 'by-play': true }),
      ).to.deep.equal({
        '%2E./%2E._%2E.%2FA%3A.txt': 'x',
        'a/a_ANN.txt': 'y',
        'a/a_Ann~2.txt': 'z',
      });
    });
  });

  describe('merging', () => {
    it('keeps the order of the files, and takes no folder for a code', async () => {
      expect(await output(...merge({ 'x_y/b_Old Man.txt': ' one\ntwo\n', 'a_Ann..txt': '' }))).to.equal(
        'b Old-Man one two\na Ann.\n',
      );
    });

    it('uses tabs if any file has fragments', async () => {
      expect(await output(...merge({ 'a_Old Man.txt': '<l/>', 'a_B.txt': '' }))).to.equal(
        'a\tOld Man\t<l/>\na\tB\n',
      );
    });

    it('discards pieces of the names, and takes other separators', async () => {
      const files = { 'old-text-a-Ann-raw_2.txt': 'one two' };
      const parameters = { 'name-separator': '-', left: 2, right: 1, separator: ':' };
      expect(await output(...merge(files, parameters))).to.equal('a:Ann:one two\n');
      expect(await output(...merge(files, { ...parameters, 'word-separator': ':' }))).to.equal(
        'a:Ann:one:two\n',
      );
    });

    it('lists every file whose name does not fit', async () => {
      const { diagnostics } = await attempt(
        ...merge({ 'a.txt': '', 'a_b.txt': '', 'a_b_c.txt': '', '_b.txt': '' }),
      );
      const names = diagnostics
        .filter(({ code }) => code === 'invalid-file-name')
        .map(({ location }) => location.uri.split('/').at(-1));
      expect(names).to.deep.equal(['a.txt', 'a_b_c.txt', '_b.txt']);
    });
  });

  describe('listing characters', () => {
    it('writes codes and names in the order and form of the rows', async () => {
      expect(await written('speech-characters', 'b Z x\na\tOld Man\t<l/>\n')).to.deep.equal({
        'characters.txt': 'b Z\na\tOld Man\n',
      });
    });

    it('writes a sorted list for each code', async () => {
      const rows = 'b Z x\na a\nb Y\na B\n';
      expect(await written('speech-characters', rows, { 'by-play': true, filename: 'cast' })).to.deep.equal({
        'cast_a.txt': 'B\na\n',
        'cast_b.txt': 'Y\nZ\n',
      });
      expect(
        await written('speech-characters', rows, { 'by-play': true, filename: 'cast.csv' }),
      ).to.have.keys('cast_a.csv', 'cast_b.csv');
    });
  });
});
