import { expect } from 'chai';
import { createProject } from '../support/project.js';
import { onRoot, placeOf, stylesheet, xsltProject } from './support.js';

describe('a long compilation', () => {
  const large = onRoot(`<xsl:if test="/none">${'long '.repeat(12_000)}</xsl:if><done/>`);
  const files = { 'page.xsl': stylesheet('<xsl:import href="large.xsl"/>'), 'large.xsl': large };
  const notices = ({ stderr }) => stderr.split('\n').filter((line) => line.includes('this happens'));

  it('is announced once, and not by a run that finds it in the cache', async () => {
    const project = xsltProject(files);
    expect(notices(await project.pecia('run', 'page.yaml'))).to.deep.equal([
      'compiling page.xsl (2 modules); this happens once, and again only when the stylesheet changes',
    ]);
    project.write('letter.xml', '<other/>');
    expect((await project.pecia('run', 'page.yaml')).stderr).to.not.include('compiling');
  });

  it('does not promise that where nothing is kept', async () => {
    const [notice] = notices(await xsltProject(files).pecia('run', 'page.yaml', '--no-cache'));
    expect(notice).to.include('in every run');
  });

  it('is announced if a worker does it', async () => {
    const project = createProject({
      ...files,
      'in/1.xml': '<letter/>',
      'in/2.xml': '<letter/>',
      'in/3.xml': '<letter/>',
      'all.yaml': `
        steps:
          - load-all: { from: in, include: '*.xml' }
          - for-each: { steps: [xslt: { stylesheet: page.xsl }] }`,
    });
    expect(notices(await project.pecia('run', 'all.yaml', '--jobs', '2'))).to.have.length(1);
  });
});

describe("a stylesheet's version", () => {
  const inVersion = (version, options) =>
    xsltProject({ 'page.xsl': onRoot('<done/>').replace('"3.0"', `"${version}"`) }, options);

  it('is refused if there is no such XSLT', async () => {
    for (const version of ['0.5', '42.0']) {
      const failure = await inVersion(version).failure();
      expect([failure.code, placeOf(failure)]).to.deep.equal(['err:XC0038', 'page.xsl:1']);
    }
  });

  it('runs forwards-compatibly if it is 4.0, or if the step names the version to use', async () => {
    expect(await inVersion('4.0').result()).to.equal('<done/>');
    expect(await inVersion('42.0', { version: '3.0' }).result()).to.equal('<done/>');
  });
});
