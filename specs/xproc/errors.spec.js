import { expect } from 'chai';
import { createProject } from '../support/project.js';
import { declare, failureOf, give, library, pipeline, RESULT } from './support.js';

const LEAF = give('<leaf/>');
const input = (content, attributes = '') =>
  `<p:identity><p:with-input ${attributes}>${content}</p:with-input></p:identity>`;
const inline = (attributes, content) => input(`<p:inline ${attributes}>${content}</p:inline>`);

/** Each mistake stands on the first line of a pipeline's body. */
const MISTAKES = [
  ['XS0001', `${give('<a/>', 'name="a" depends="b"')}<p:identity name="b"/>`],
  ['XS0002', give('<a/>', 'name="twin"').repeat(2)],
  ['XS0003', `${LEAF}<p:insert/>`],
  ['XS0004', `<p:option name="depth"/><p:option name="depth"/>${LEAF}`],
  ['XS0006', `${RESULT}${LEAF}<p:sink/>`],
  ['XS0008', `<p:input port="source" pipe="@main"/>${LEAF}`],
  ['XS0011', `<p:input port="result"/>${RESULT}${LEAF}`],
  ['XS0014', `<p:output port="a" primary="true"/><p:output port="b" primary="true"/>${LEAF}`],
  ['XS0015', '<p:for-each/>'],
  ['XS0017', `<p:option name="depth" required="true" select="1"/>${LEAF}`],
  ['XS0018', `${LEAF}<p:delete/>`],
  ['XS0022', `<p:identity name="me"><p:with-input pipe="@me"/></p:identity>`],
  ['XS0025', declare('plain', LEAF) + LEAF],
  ['XS0028', `<p:variable name="p:depth" select="1"/>${LEAF}`],
  ['XS0029', '<p:output port="result"><leaf/></p:output>'],
  ['XS0030', `<p:input port="a" primary="true"/><p:input port="b" primary="true"/>${LEAF}`],
  ['XS0031', `${LEAF}<p:count most="2"/>`],
  ['XS0032', '<p:count/>'],
  ['XS0036', declare('e:leaf', LEAF).repeat(2) + LEAF],
  ['XS0037', `a remark${LEAF}`],
  ['XS0038', `${LEAF}<p:if><p:identity/></p:if>`],
  ['XS0043', `<p:for-each><p:with-input port="source"><a/></p:with-input>${LEAF}</p:for-each>`],
  ['XS0044', '<e:bind/>'],
  ['XS0048', `${declare('e:leaf', LEAF)}<e:leaf>${LEAF}</e:leaf>`],
  ['XS0052', `<p:import href="missing.xpl"/>${LEAF}`],
  ['XS0057', inline('exclude-inline-prefixes="tei"', '<a/>')],
  ['XS0058', inline('exclude-inline-prefixes="#default"', '<a/>')],
  ['XS0060', declare('e:leaf', LEAF, 'version="4.0"') + LEAF],
  ['XS0063', declare('e:leaf', LEAF, 'version="three"') + LEAF],
  ['XS0064', `<p:try>${LEAF}<p:catch>${LEAF}</p:catch><p:catch code="e:late">${LEAF}</p:catch></p:try>`],
  ['XS0066', give('<a>{1</a>')],
  ['XS0069', inline('encoding="rot13" content-type="text/plain"', 'inyr')],
  [
    'XS0072',
    `<p:try>${RESULT}${LEAF}<p:finally><p:output port="result" primary="false"/>${LEAF}</p:finally></p:try>`,
  ],
  ['XS0073', give('<a/>', 'depends="nobody"')],
  ['XS0074', '<p:choose/>'],
  ['XS0075', `<p:try>${LEAF}</p:try>`],
  ['XS0076', `<p:variable name="n" select="." pipe="@user"/>${give('<a>{$n}</a>', 'name="user"')}`],
  ['XS0077', give('<a/>', 'timeout="-1"')],
  ['XS0079', give('<!-- a remark --><a/>')],
  ['XS0080', `${LEAF}<p:count limit="1"><p:with-option name="limit" select="2"/></p:count>`],
  ['XS0081', input('<a/>', 'href="a.xml"')],
  ['XS0082', input('<a/>', 'pipe="@main"')],
  ['XS0083', `<p:try>${LEAF}<p:catch code="tei:oops">${LEAF}</p:catch></p:try>`],
  ['XS0085', input('', 'href="a.xml" pipe="@main"')],
  ['XS0087', `<p:variable name="tei:depth" select="1"/>${LEAF}`],
  ['XS0089', give('<p:empty/><p:empty/>')],
  ['XS0090', input('', 'pipe="a@b@c"')],
  ['XS0091', `<p:option name="draft" static="true"/><p:variable name="draft" select="1"/>${LEAF}`],
  ['XS0095', `<p:option name="draft" static="true" required="true"/>${LEAF}`],
  ['XS0096', `<p:variable name="n" as="xs:number" select="1"/>${LEAF}`],
  ['XS0097', give('<a/>', 'p:message="hello"')],
  ['XS0099', give('<p:pipe step="two words"/>')],
  ['XS0100', `${LEAF}<p:option name="late"/>`],
  ['XS0101', `<p:option name="depth" values="[1, 2]"/>${LEAF}`],
  [
    'XS0102',
    `<p:choose><p:when test="true()">${LEAF}</p:when><p:otherwise>${LEAF}<p:sink/></p:otherwise></p:choose>`,
  ],
  ['XS0104', `<p:import-functions href="names.txt"/>${LEAF}`],
  ['XS0107', declare('e:unused', give('<a>{1 +}</a>')) + LEAF],
  ['XS0107', `<p:output port="result"><a>{$late}</a></p:output><p:variable name="late" select="1"/>${LEAF}`],
  ['XS0108', `<p:if test="true()">${LEAF}<p:sink/></p:if>`],
  ['XS0110', declare('e:leaf', LEAF, 'xpath-version="2.0"') + LEAF],
  ['XS0111', `<p:input port="source" sequence="true" content-types="tei"/>${LEAF}`],
  ['XS0112', `<p:try>${LEAF}<p:finally>${LEAF}</p:finally></p:try>`],
  ['XS0113', give('<a/>', 'expand-text="no"')],
  ['XD0001', give('<a>{/title}</a>')],
  ['XD0007', `<p:output port="result"/>${give('<a/><b/>')}`],
  ['XD0017', `${declare('e:elsewhere', '')}<e:elsewhere/>`],
  ['XD0019', `<p:option name="depth" values="(1, 2)" select="3"/>${LEAF}`],
  ['XD0022', `${declare('e:typed', LEAF, 'psvi-required="true"')}<e:typed/>`],
  ['XD0030', `<p:variable name="n" select="1 idiv 0"/>${LEAF}`],
  ['XD0039', inline('encoding="base64" content-type="text/plain; charset=runic"', 'dmFsZQ==')],
  ['XD0040', inline('encoding="base64" content-type="text/plain"', 'v@le')],
  ['XD0050', give('<a>{1 idiv 0}</a>')],
  ['XD0051', give('<a>{[1]}</a>')],
  ['XD0052', give('<a n="1"/>') + give('<b>text{/a/@n}</b>')],
  ['XD0053', `${LEAF}<p:sleep duration="0.2" timeout="PT0.01S"/>`],
  ['XD0054', inline('encoding="base64"', 'PGEvPg==')],
  ['XD0062', inline(`document-properties="map{'content-type': 'text/plain'}"`, '<a/>')],
  ['XD0063', inline('content-type="text/plain"', '<a/>')],
];

describe('a mistake in an XProc pipeline', () => {
  for (const [code, body] of MISTAKES) {
    it(`is err:${code}, with file, line and step`, async () => {
      const failure = await failureOf(body);
      expect(failure.code).to.equal(`err:${code}`);
      expect(failure.step.type).to.be.a('string');
      const { uri, line } = failure.location ?? failure.step.location;
      expect(uri).to.match(/main\.xpl$/);
      // Stray text has no line of its own, only that of the element around it.
      expect(line).to.equal(code === 'XS0037' ? 1 : 2);
    });
  }

  it('comes with the name that was probably meant', async () => {
    const helpFor = async (body) => (await failureOf(body)).help;
    expect(await helpFor('<p:identty/>')).to.equal('did you mean "p:identity"?');
    expect(await helpFor(`${declare('e:collate', LEAF)}<e:colate/>`)).to.equal('did you mean "e:collate"?');
    expect(await helpFor(`<p:output port="result" sequnce="true"/>${LEAF}`)).to.equal(
      'did you mean "sequence"?',
    );
    expect(await helpFor('<p:identity><p:with-inptu/></p:identity>')).to.equal(
      'did you mean "p:with-input"?',
    );
    expect(await helpFor('<e:identity/>')).to.include('http://www.w3.org/ns/xproc');
  });

  it('is placed in the library that has it', async () => {
    const files = { 'steps.xpl': library(`\n\n${declare('e:leaf', '<p:count/>')}`) };
    const { location } = await failureOf(`<p:import href="steps.xpl"/>${LEAF}`, { files });
    expect(location.uri).to.match(/steps\.xpl$/);
    expect(location.line).to.equal(4);
  });

  it('ends a recursion that has no end', async () => {
    const { code, message } = await failureOf(`${declare('e:again', '<e:again/>')}<e:again/>`);
    expect(code).to.equal('limit-exceeded');
    expect(message).to.include('call one another');
  });

  it('is shown with its source line, and gives the exit status 2', async () => {
    const project = createProject({ 'main.xpl': pipeline('<p:identty/>') });
    const { status, stderr } = await project.pecia('run', 'main.xpl');
    expect(status).to.equal(2);
    expect(stderr)
      .to.include('there is no step p:identty')
      .and.include('main.xpl:2:1')
      .and.include('<p:identty/>');
  });
});
