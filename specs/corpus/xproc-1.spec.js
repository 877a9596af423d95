import { expect } from 'chai';
import { give, pipe, pipeline, read, succeed } from '../xproc-1/support.js';

describe('p:xsl-formatter of XProc 1.0', () => {
  it('writes a PDF with FOP, and gives its URI', async () => {
    const page = `<root xmlns="http://www.w3.org/1999/XSL/Format">
      <layout-master-set><simple-page-master master-name="page"><region-body/></simple-page-master></layout-master-set>
      <page-sequence master-reference="page"><flow flow-name="xsl-region-body"><block>Vale</block></flow></page-sequence>
    </root>`;
    const { xml, project } = await succeed(
      pipeline(`${give(page)}<p:xsl-formatter name="it" href="a.pdf"/>${read(pipe('it'))}`),
    );
    expect(xml).to.equal('<c:result>~/a.pdf</c:result>');
    expect(project.read('a.pdf')).to.match(/^%PDF-/);
  });
});
