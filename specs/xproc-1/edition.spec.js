import { expect } from 'chai';
import { createProject } from '../support/project.js';
import { description } from '../testing/support.js';
import { declareStep, give, input, NAMESPACES, pipe, read, stylesheet } from './support.js';

const CALABASH = '<p:import href="http://xmlcalabash.com/extension/steps/library-1.0.xpl"/>';
const setting = (name) =>
  `<p:variable name="${name}" select="resolve-uri(//c:param[@name = '${name}']/@value)">${pipe('settings')}</p:variable>`;

/** A build in the manner of the editions that ran on XML Calabash 1. */
const edition = {
  'settings.xml': `<c:param-set xmlns:c="http://www.w3.org/ns/xproc-step">
    <c:param name="texts" value="texts/"/><c:param name="www" value="www/"/><c:param name="title" value="Letters"/>
  </c:param-set>`,
  'texts/1.xml': '<letter to="Anna"><p>Salve</p><p>Vale</p></letter>',
  'texts/später 1790/2.xml': '<letter to="Berta"><p>Lebe wohl</p></letter>',
  'texts/notes.txt': '',

  'library.xpl': `<p:library ${NAMESPACES} version="1.0">
    <p:declare-step type="ex:list-tree">
      <p:output port="result"/><p:option name="path" required="true"/><p:option name="skip"/>
      <p:choose>
        <p:when test="p:value-available('skip')">
          <p:directory-list><p:with-option name="path" select="$path"/><p:with-option name="exclude-filter" select="$skip"/></p:directory-list>
        </p:when>
        <p:otherwise><p:directory-list><p:with-option name="path" select="$path"/></p:directory-list></p:otherwise>
      </p:choose>
      <p:viewport match="/*/c:directory">
        <ex:list-tree><p:with-option name="path" select="p:resolve-uri(encode-for-uri(/*/@name))"/></ex:list-tree>
      </p:viewport>
    </p:declare-step>
  </p:library>`,

  'pages.xpl': declareStep(
    `<p:input port="source"/><p:input port="parameters" kind="parameter"/><p:output port="result"/>${CALABASH}
    <p:option name="folder" required="true"/>
    <cx:message><p:with-option name="message" select="concat('To ', /letter/@to)"/></cx:message>
    <pxp:set-base-uri><p:with-option name="uri" select="concat($folder, /letter/@to, '/')"/></pxp:set-base-uri>
    <p:xslt name="split">${stylesheet(`<xsl:param name="title"/><xsl:output method="html"/>
      <xsl:template match="/letter"><entry to="{@to}"/><xsl:for-each select="p">
        <xsl:result-document href="{position()}.html"><html title="{$title}"><xsl:value-of select="."/></html></xsl:result-document>
      </xsl:for-each></xsl:template>`)}</p:xslt>
    <p:sink/>
    <p:for-each><p:iteration-source>${pipe('split', 'secondary')}</p:iteration-source>
      <p:store><p:with-option name="href" select="p:base-uri()"/></p:store>
    </p:for-each>${read(pipe('split'))}`,
    'version="2.0" type="ex:pages"',
  ),

  'build.xpl': declareStep(
    `<p:input port="source"><p:empty/></p:input><p:input port="parameters" kind="parameter"/><p:output port="result"/>
    <p:import href="library.xpl"/><p:import href="pages.xpl"/>
    <p:parameters name="settings">${input('parameters', `<p:document href="settings.xml"/>${pipe('main', 'parameters')}`)}</p:parameters>
    <p:group>${setting('texts')}${setting('www')}
      <ex:list-tree skip=".*\\.txt"><p:with-option name="path" select="$texts"/></ex:list-tree>
      <p:for-each><p:iteration-source select="//c:file"/>
        <p:load><p:with-option name="href" select="p:resolve-uri(/c:file/@name)"/></p:load>
        <ex:pages>${input('parameters', pipe('settings'))}<p:with-option name="folder" select="$www"/></ex:pages>
      </p:for-each>
      <p:wrap-sequence wrapper="index"/>
    </p:group>`,
  ),
};

describe('an XProc 1.0 code base', () => {
  it('builds its site unchanged, and again after an edit', async () => {
    const project = createProject(edition);
    const first = await project.pecia('run', 'build.xpl', '-p', 'title=Briefe');
    expect(first.status, first.stderr).to.equal(0);
    expect(first.stderr).to.include('To Anna\nTo Berta');
    expect(first.stdout).to.match(/^<index><entry .*to="Anna"\/><entry .*to="Berta"\/><\/index>/);
    expect(project.snapshot('www')).to.eql({
      'Anna/1.html': '<html title="Briefe">Salve</html>',
      'Anna/2.html': '<html title="Briefe">Vale</html>',
      'Berta/1.html': '<html title="Briefe">Lebe wohl</html>',
    });

    project.write('texts/1.xml', edition['texts/1.xml'].replace('Vale', 'Valete'));
    const second = await project.run('build.xpl', { parameters: { title: 'Briefe' } });
    expect(second.written).to.eql(['www/Anna/2.html']);
  });

  it('runs and is tested without SaxonJS as long as it has no expression', async () => {
    const project = createProject({
      'hello.xpl': declareStep(
        `<p:output port="result"/>${give('<salute/>')}`,
        'version="1.0" type="ex:hello"',
      ),
      'hello.xprocspec': description(
        'script="hello.xpl"',
        `<x:scenario label="greets"><x:call step="ex:hello"/><x:context label="result"><x:document type="port" port="result"/></x:context>
          <x:expect type="compare" label="is a salute"><x:document><salute/></x:document></x:expect></x:scenario>`,
      ),
      'count.xpl': declareStep(
        `<p:output port="result"/><p:variable name="n" select="1 + 1"/>${give('<salute/>')}`,
      ),
    });
    const loadsSaxon = async (...args) => {
      const { status, stderr } = await project.pecia(...args, { env: { NODE_DEBUG: 'module' } });
      expect(status).to.equal(0);
      return stderr.includes('saxon-js');
    };
    const runs = [loadsSaxon('run', 'hello.xpl'), loadsSaxon('test'), loadsSaxon('run', 'count.xpl')];
    expect(await Promise.all(runs)).to.eql([false, false, true]);
  });
});
