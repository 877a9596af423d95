import { chmodSync } from 'node:fs';
import { expect } from 'chai';
import { createProject } from '../support/project.js';
import { foDocument } from './support.js';

const svg = (content) => `<svg xmlns="http://www.w3.org/2000/svg">${content}</svg>`;
const graphic = (src) => `<block><external-graphic src="url('${src}')"/></block>`;

/** Stands in for FOP. Its layout puts the id `pN…` on page N, and its "PDF" is the FO that it was given. */
const STAND_IN = `#!${process.execPath}
const fs = require('node:fs');
const fo = fs.readFileSync('input.fo', 'utf8');
const ids = (page) => [...fo.matchAll(new RegExp(' id="(p' + page + '.*?)"', 'g'))].map(([, id]) => '<id name="' + id + '"/>');
const layout = [1, 2].map((page) => '<page index="0">' + ids(page).join('')).join('');
fs.writeFileSync('output', process.argv.includes('-if') ? layout : fo + '/CreationDate (D:' + Date.now() + ')');
fs.appendFileSync(__filename + '.calls', 'x');
`;

function withStandIn(flow) {
  const project = createProject({ 'a.fo': foDocument(flow), 'bin/fop': STAND_IN, 'bin/package.json': '{}' });
  chmodSync(project.path('bin/fop'), 0o755);
  return {
    ...project,
    print: () => project.pecia('run', 'fo-to-pdf', 'a.fo', { env: { PATH: project.path('bin') } }),
  };
}

describe('fo-to-pdf', () => {
  it('says what to install when FOP is missing', async () => {
    const project = createProject({ 'a.fo': foDocument('<block/>') });
    const { status, stderr } = await project.pecia('run', 'fo-to-pdf', 'a.fo', {
      env: { PATH: project.dir },
    });
    expect(status).to.equal(1);
    expect(stderr).to.include('"fop" is not on PATH').and.include('apt install fop');
  });

  it('lists each page once and in order, drops the date, and does not run FOP again', async function () {
    if (process.platform === 'win32') this.skip();
    const cite = (id, suffix = '') => `<inline><page-number-citation ref-id="${id}"/>${suffix}</inline>`;
    const project = withStandIn(`<block id="p1"/><block id="p2a"/><block id="p2b"/>
      <block><wrapper role="page-list">${cite('p2a', ' n')}, ${cite('p1')}, ${cite('p2b')}</wrapper></block>`);
    const { stdout } = await project.print();
    expect(stdout.match(/(?<=ref-id=")\w+/g)).to.deep.equal(['p1', 'p2b']);
    expect(stdout).not.to.include('CreationDate');
    expect((await project.print()).stdout).to.equal(stdout);
    expect(project.read('bin/fop.calls')).to.equal('xx');
  });

  it('joins and reverses Arabic in a footnote, where FOP would not', async function () {
    if (process.platform === 'win32') this.skip();
    const project = withStandIn(
      '<block>باب<footnote><inline/><footnote-body><block>a سلام ١٢ b</block></footnote-body></footnote></block>',
    );
    const { stdout } = await project.print();
    expect(stdout.replace(/<[^>]*>|&#10;|\/Creat.*/g, '').trim()).to.equal(
      'بابa ١٢\u00A0\uFEE1\uFEFC\uFEB3 b',
    );
  });

  const refusals = {
    'a document that is not FO': ['<TEI/>', 'not-xsl-fo'],
    'an image that is missing': [foDocument(graphic('gone.png')), 'missing-image'],
    'a file that is no image': [foDocument(graphic('a.fo')), 'missing-image'],
    'an image on the web': [foDocument(graphic('https://example.org/a.png')), 'missing-image'],
    'an SVG that draws one from the web': [foDocument(graphic('remote.svg')), 'missing-image'],
    'a style sheet on the web': [
      foDocument(
        `<block><instream-foreign-object>${svg('<style>@import "https://example.org/a.css";</style>')}</instream-foreign-object></block>`,
      ),
      'outside-resource',
    ],
  };
  for (const [what, [fo, code]] of Object.entries(refusals)) {
    it(`refuses ${what} before FOP starts`, async () => {
      const project = createProject({
        'a.fo': fo,
        'remote.svg': svg('<image href="https://example.org/a.png"/>'),
      });
      const { diagnostics } = await project.run('fo-to-pdf', { inputs: { source: ['a.fo'] } });
      expect(diagnostics.map((diagnostic) => diagnostic.code)).to.deep.equal([code]);
    });
  }
});
