import { symlinkSync } from 'node:fs';
import { expect } from 'chai';
import { run } from 'pecia';
import { createProject } from '../support/project.js';
import { complaintsOf } from '../support/results.js';

const TEI = 'http://www.tei-c.org/ns/1.0';
const HEADER = '<teiHeader><fileDesc><titleStmt><title>Song</title></titleStmt></fileDesc></teiHeader>';
const STANZA = '<lg><l n="1">Über <subst><del>alle</del><add>allen</add></subst> Gipfeln</l></lg>';
const tei = (body = STANZA, namespace = ` xmlns="${TEI}"`) =>
  `<TEI${namespace}>${HEADER}<text><body>${body}</body></text></TEI>`;
const include = (attributes) => `<xi:include xmlns:xi="http://www.w3.org/2001/XInclude" ${attributes}/>`;

async function build(files, source = 'tei') {
  const project = createProject(files);
  const result = await project.run('generate-all', { parameters: { source, search: false } });
  const pages = Object.entries(project.snapshot('target/www/print')).filter(([path]) =>
    /^[^/]*\.html$/.test(path),
  );
  return {
    result,
    pages: Object.fromEntries(pages.map(([path, html]) => [path, html.replace(/<[^>]*>/g, '')])),
  };
}

describe('an edition as people keep it', () => {
  let clean;
  before(async () => (clean = (await build({ 'tei/song.xml': tei() })).pages));

  it('builds from clean files', () => expect(clean['song.html']).to.include('Über allen Gipfeln'));

  for (const [name, files] of Object.entries({
    'TEI with a prefix': { 'tei/song.xml': tei(STANZA, ` xmlns:t="${TEI}"`).replace(/<(\/?)/g, '<$1t:') },
    'TEI with no namespace': { 'tei/song.xml': tei(STANZA, '') },
    'the name .XML': { 'tei/song.XML': tei() },
    'the name .tei': { 'tei/song.tei': tei() },
    'an unreachable xml-model': {
      'tei/song.xml': `<?xml-model href="https://example.invalid/tei.rng"?>${tei()}`,
    },
    'stray files': {
      'tei/song.xml': tei(),
      'tei/.DS_Store': '\0',
      'tei/._song.xml': '\0',
      'tei/~$song.xml': '\0',
      'tei/song.xml~': '<',
      'tei/Thumbs.db': '\0',
      'tei/schema.xml': '<grammar/>',
    },
    'XInclude from a subfolder, with an xpointer': {
      'tei/song.xml': tei(include('href="parts/all.xml" xpointer="first"')),
      'tei/parts/all.xml': `<div xmlns="${TEI}"><div xml:id="first">${include('href="stanza.xml"')}</div><p>unused</p></div>`,
      'tei/parts/stanza.xml': STANZA.replace('<lg', `<lg xmlns="${TEI}"`),
    },
  })) {
    it(`gives the same text with ${name}`, async () => {
      const { result, pages } = await build(files);
      expect(complaintsOf(result)).to.deep.equal([]);
      expect(Object.keys(pages)).to.deep.equal(['song.html']);
      expect(pages['song.html']).to.include('Über allen Gipfeln').and.not.include('unused');
    });
  }

  it('gives the text of every member of a teiCorpus', async () => {
    const { result, pages } = await build({
      'tei/songs.xml': `<teiCorpus xmlns="${TEI}">${HEADER}${tei()}${tei('<p>Second</p>')}</teiCorpus>`,
    });
    expect(complaintsOf(result)).to.deep.equal([]);
    expect(Object.values(pages).join()).to.include('Über allen Gipfeln').and.include('Second');
  });

  it('may lie in a path with blanks, #, % and accents', async () => {
    const folder = 'Büro #1/100% a%20b';
    const project = createProject({ [`${folder}/tei #2/Lied 1%.xml`]: tei() });
    const result = await run('generate-all', {
      cwd: project.path(folder),
      parameters: { source: 'tei #2', builddir: 'out 50%' },
    });
    expect(complaintsOf(result)).to.deep.equal([]);
    expect(project.read(`${folder}/out 50%/www/print/Lied_1_.html`)).to.include('Gipfeln');
  });

  it('takes a drive letter for a path, not for a URI scheme, and a backslash for a slash', async () => {
    const project = createProject({ 'tei/sub/song.xml': tei() });
    const [{ location }] = (await project.run('emend', { parameters: { source: 'Q:\\my edition\\tei' } }))
      .diagnostics;
    expect(location.uri).to.equal('file:///Q:/my%20edition/tei');
    expect((await project.run('emend', { parameters: { source: 'tei\\sub' } })).written).to.deep.equal([
      'target/emended/song.xml',
    ]);
  });

  it('is not read twice through a link that leads back into it', async () => {
    const project = createProject({ 'tei/song.xml': tei() });
    symlinkSync(project.path('tei'), project.path('tei/again'));
    expect(complaintsOf(await project.run('emend', { parameters: { source: 'tei' } }))).to.deep.equal([]);
  });

  it('may have two witnesses whose names differ only in case, but not two such outputs', async () => {
    const files = {
      'tei/song.xml': tei(),
      'tei/Song.xml': tei(),
      'p.yaml':
        'steps:\n- load-all: { from: tei }\n- for-each: { steps: [{ store: { href: "out/{tokenize(base-uri(), \'/\')[last()]}" } }] }',
    };
    expect(complaintsOf((await build(files)).result)).to.deep.equal([]);
    expect(complaintsOf(await createProject(files).run('p.yaml'))).to.match(/^output-collision/);
  });
});
