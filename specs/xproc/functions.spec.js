import { expect } from 'chai';
import fc from 'fast-check';
import { failureOf, give, outputOf, RESULT, valueOf } from './support.js';

const on = (platform) => ({ parameters: { 'Q{urn:pecia}platform': platform } });

describe("XProc's functions", () => {
  it('tell about the processor', async () => {
    const questions = `p:system-property('p:product-name'), p:version-available('3.1'), p:version-available('1.5'),
      p:xpath-version-available('3.1'), p:function-library-importable('application/xquery'),
      p:step-available('p:xslt'), p:step-available('p:for-each'), p:step-available('e:none')`;
    expect(await valueOf(questions)).to.equal('pecia true false true true true true false');
  });

  it('give a content type to a document that an expression made', async () => {
    const types = `('text', '&lt;a/>') ! p:document-property(parse-xml-fragment(.), 'content-type')`;
    expect(await valueOf(types)).to.equal('text/plain application/xml');
  });

  it('refuse a name whose prefix is not bound', async () => {
    expect((await failureOf(give(`<a>{p:system-property('tei:version')}</a>`))).code).to.equal('err:XD0015');
  });

  it('look a URI up in the catalog', async () => {
    const files = {
      'catalog.xml': `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">
        <uri name="urn:edition:schema" uri="schemas/edition.rng"/></catalog>`,
    };
    expect(
      await valueOf(`p:lookup-uri('urn:edition:schema')`, { files, catalogs: ['catalog.xml'] }),
    ).to.match(/^file:.*\/schemas\/edition\.rng$/);
    expect(await valueOf(`p:lookup-uri('urn:edition:other')`, { files, catalogs: ['catalog.xml'] })).to.equal(
      'urn:edition:other',
    );
  });
});

describe('p:urify', () => {
  for (const [platform, path, base, uri] of [
    ['posix', 'first draft/1.xml', '/srv/edition/', 'file:///srv/edition/first%20draft/1.xml'],
    ['posix', '../a\\b.xml#l1', 'file:/srv/edition/main.xpl', 'file:///srv/a%5Cb.xml#l1'],
    ['posix', 'https://example.org', '/srv/', 'https://example.org'],
    ['posix', 'urn:cts:latinLit', '/srv/', 'urn:cts:latinLit'],
    ['windows', 'texts\\1.xml', 'D:\\Edition\\', 'file:///D:/Edition/texts/1.xml'],
    ['windows', '\\\\archive\\scans\\1.tif', '', 'file://archive/scans/1.tif'],
  ]) {
    it(`makes ${uri} of ${path} on ${platform}`, async () => {
      expect(await valueOf(`p:urify('${path}', '${base}')`, on(platform))).to.equal(uri);
    });
  }

  it('refuses a relative path on another drive', async () => {
    const { code } = await failureOf(give(`<a>{p:urify('E:1.xml', 'D:/Edition/')}</a>`), on('windows'));
    expect(code).to.equal('err:XD0075');
  });

  it('resolves plain paths as URL does, and leaves its own results alone', async () => {
    const segments = fc.array(fc.constantFrom('a', 'b c', '.', '..', 'x.xml'), {
      minLength: 1,
      maxLength: 6,
    });
    const paths = fc.sample(segments, { numRuns: 200, seed: 31 }).map((each) => each.join('/'));
    const base = 'file:///srv/edition/main.xpl';
    const expression = `string-join((${paths.map((path) => `'${path}'`)}) ! p:urify(p:urify(., '${base}'), '/else/'), ';')`;
    const output = await outputOf(
      `${RESULT}${give(`<p:inline content-type="text/plain">{${expression}}</p:inline>`)}`,
    );
    expect(output.split(';')).to.deep.equal(paths.map((path) => new URL(path, base).href));
  });
});
