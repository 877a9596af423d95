import { gzipSync } from 'node:zlib';
import { expect } from 'chai';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { documentsFrom, failureOf, load, loadAll, outputOf, runSteps } from './run-steps.js';

const zipOf = (entries) =>
  Buffer.from(
    zipSync(Object.fromEntries(Object.entries(entries).map(([name, text]) => [name, strToU8(text)]))),
  );
const textsIn = ({ bytes }) =>
  Object.entries(unzipSync(bytes)).map(([name, content]) => [name, Buffer.from(content).toString()]);
const unarchive = (options = {}) => [load('a.zip'), { unarchive: options }];

describe('the archive steps', () => {
  const files = { 'in/b.txt': 'zwei', 'in/Akt 1/ä.txt': 'eins' };
  const archive = [loadAll(), { archive: { 'relative-to': 'in/' } }];

  it('make a ZIP file that another tool reads', async () => {
    const [zip] = await documentsFrom(archive, files);
    expect(textsIn(zip)).to.deep.equal([
      ['Akt 1/ä.txt', 'eins'],
      ['b.txt', 'zwei'],
    ]);
  });

  it('give the same bytes in any folder and at any time', async () => {
    for (const steps of [archive, [load('in/b.txt'), { compress: {} }]]) {
      const [[first], [second]] = [await documentsFrom(steps, files), await documentsFrom(steps, files)];
      expect(first.bytes).to.deep.equal(second.bytes);
      const time =
        first.contentType === 'application/zip'
          ? Buffer.from(first.bytes).readUInt16LE(10)
          : Buffer.from(first.bytes).readUInt32LE(4);
      expect(time).to.equal(0);
    }
  });

  it('keep the order of a manifest, and store what it says to store, as an EPUB needs', async () => {
    const manifest = `<archive xmlns="http://www.w3.org/ns/xproc-step"><entry name="mimetype" href="in/b.txt" method="none"/><entry name="1" href="in/b.txt"/></archive>`;
    const [zip] = await documentsFrom([{ archive: { manifest: 'm.xml' }, in: [] }], {
      ...files,
      'm.xml': manifest,
    });
    expect(Buffer.from(zip.bytes).toString('latin1', 30, 42)).to.equal('mimetypezwei');
  });

  it('update an archive and keep its other entries', async () => {
    const old = zipOf({ 'b.txt': 'alt', 'c.txt': 'drei' });
    const steps = [load('in/b.txt'), { archive: { archive: 'a.zip', 'relative-to': 'in/' } }];
    const [zip] = await documentsFrom(steps, { ...files, 'a.zip': old });
    expect(textsIn(zip)).to.deep.equal([
      ['b.txt', 'zwei'],
      ['c.txt', 'drei'],
    ]);
  });

  it('unpack the entries that the filters choose, each as its name suggests', async () => {
    const zip = zipOf({ 'x/a.xml': '<a />', 'x/b.xml': '<b />', 'c.txt': 'c' });
    expect(
      await outputOf(unarchive({ 'include-filter': '^x/', 'exclude-filter': 'b' }), { 'a.zip': zip }),
    ).to.equal('<a/>');
  });

  it('refuse an entry whose name leads out of its folder', async () => {
    expect(await failureOf(unarchive(), { 'a.zip': zipOf({ '../a.txt': 'a' }) })).to.include({
      code: 'unsafe-name',
    });
  });

  it('unpack no more than the limit, whatever size an entry claims', async () => {
    const claiming = (size) => {
      const zip = zipOf({ 'a.txt': 'a'.repeat(5000) });
      zip.writeUInt32LE(size, zip.indexOf('PK\x01\x02') + 24);
      return { 'a.zip': zip };
    };
    expect(await failureOf(unarchive(), claiming(2 ** 31))).to.include({ code: 'limit-exceeded' });
    expect(await failureOf(unarchive(), claiming(10))).to.include({
      message: 'the entry "a.txt" is damaged',
    });
  });

  it('give the right content or a clear error for an archive with any one byte damaged', async () => {
    const zip = zipOf({ 'a.txt': 'Habe nun, ach!' });
    const damaged = Object.fromEntries(
      [...zip].map((byte, at) => [`in/${at}.zip`, Buffer.from(zip.with(at, byte ^ 0x55))]),
    );
    const { outputs, diagnostics } = await runSteps(
      [
        loadAll(),
        {
          'for-each': {
            'keep-going': true,
            steps: [{ unarchive: {} }, { 'cast-content-type': { 'content-type': 'text/plain' } }],
          },
        },
      ],
      damaged,
      { jobs: 1 },
    );
    expect(new Set(diagnostics.map(({ code }) => code))).to.deep.equal(
      new Set(['err:XC0085', 'limit-exceeded']),
    );
    expect(new Set(outputs.result.map(({ text }) => text))).to.deep.equal(new Set(['Habe nun, ach!']));
  });

  it('uncompress a gzip file', async () => {
    const steps = [load('a.gz'), { uncompress: { 'content-type': 'application/xml' } }];
    expect(await outputOf(steps, { 'a.gz': gzipSync('<a />') })).to.equal('<a/>');
  });
});
