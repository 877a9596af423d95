// Unless a test says otherwise, its expected value is what Saxon-HE 9.9 gives for the same stylesheet.
import { expect } from 'chai';
import { outputOf, load, show } from '../steps/run-steps.js';
import { onRoot, placeOf, stylesheet, xsltProject } from './support.js';

const letter = `<letter>
  <seg ref="#crux" see="lists/signs.xml#obelus" kind="b" n="1"/><seg kind="a" n="2"/><seg kind="b" n="3"/>
  <note xml:id="crux">corrupt</note>
</letter>`;

const signs = '<signs><sign xml:id="obelus" like="#ä">dagger</sign><sign xml:id="ä">cross</sign></signs>';

function projectOf(body, declarations = '', files = {}) {
  const text = stylesheet(
    `${declarations}<xsl:template match="/">${body}</xsl:template>`,
    'expand-text="yes" xmlns:f="urn:f"',
  );
  return xsltProject({ 'page.xsl': text, 'letter.xml': letter, 'lists/signs.xml': signs, ...files });
}

const resultOf = (...parts) => projectOf(...parts).result();

describe('as on Saxon-HE', () => {
  describe('a reference with a fragment', () => {
    it('leads document() to the element with that ID', async () => {
      const calls = [
        'document(//@ref)',
        "document('lists/signs.xml#obelus', /)",
        'document(//@see)',
        'document(document(//@see)/@like)',
        "document('#%C3%A4', doc('lists/signs.xml'))",
        "('lists/signs.xml#obelus' => document())",
        "count(document('lists/signs.xml#gone'))",
        'document((//@ref, //@ref)) is //note',
      ];
      expect(await resultOf(`{${calls.join()}}`)).to.equal('corrupt dagger dagger cross cross dagger 0 true');
    });

    it('leads doc() there too, even in a pipeline', async () => {
      const calls = "{doc('lists/signs.xml#obelus')} {doc-available('lists/signs.xml#obelus')}";
      expect(await resultOf(calls)).to.equal('dagger true');
      const step = { 'add-attribute': { 'attribute-name': 'n', 'attribute-value': calls } };
      expect(await outputOf([load('a.xml'), step], { 'a.xml': '<a/>', 'lists/signs.xml': signs })).to.equal(
        '<a n="dagger true"/>',
      );
    });

    it('is looked up in its own tree, which may be in no file (unlike on Saxon-HE)', async () => {
      const tree = '<xsl:variable name="tree"><ptr target="#new"/><p xml:id="new">made</p></xsl:variable>';
      expect(await resultOf(`${tree}{document($tree/ptr/@target)}`)).to.equal('made');
    });

    it('is warned of at its line if it is no ID', async () => {
      const { outputs, diagnostics } = await projectOf(
        `\n<xsl:value-of select="name(document('lists/signs.xml#xpath(//sign)')/*)"/>`,
      ).build();
      expect(outputs.result.map(show)).to.deep.equal(['signs']);
      expect(diagnostics.map((each) => [each.code, placeOf(each)])).to.deep.equal([
        ['fragment-ignored', 'page.xsl:3'],
      ]);
    });

    it('fails at its line if the file is missing', async () => {
      const failure = await projectOf(`\n\n<xsl:copy-of select="document('gone.xml#a')"/>`).failure();
      expect(failure.message).to.include('gone.xml').and.include('FODC0002');
      expect(placeOf(failure)).to.equal('page.xsl:4');
    });

    it('runs again when that file has changed', async () => {
      const project = projectOf('{document(//@see)}');
      expect(await project.result()).to.equal('dagger');
      project.write('lists/signs.xml', signs.replace('dagger', 'spit'));
      expect(await project.result()).to.equal('spit');
    });
  });

  describe('URIs', () => {
    it('are resolved against the module that asks, or that built the tree', async () => {
      const project = projectOf(
        "{resolve-uri('a.png'), base-uri($tree)}",
        '<xsl:import href="lists/tree.xsl"/>',
        {
          'lists/tree.xsl': stylesheet('<xsl:variable name="tree"><a/></xsl:variable>'),
        },
      );
      expect(await project.result()).to.match(/^file:\S+project-\w+\/a\.png file:\S+\/lists\/tree\.xsl$/);
    });

    it('in an import are resolved against xml:base', async () => {
      const project = xsltProject({
        'page.xsl': stylesheet('<xsl:import href="b.xsl" xml:base="deeper/"/>', 'xml:base="far/a.xsl"'),
        'far/deeper/b.xsl': onRoot('first'),
      });
      expect(await project.result()).to.equal('first');
      project.write('far/deeper/b.xsl', onRoot('second'));
      expect(await project.result()).to.equal('second');
    });

    it('lead back to the source itself', async () => {
      expect(await resultOf("{doc('letter.xml') is /, doc(document-uri(/)) is /}")).to.equal('true true');
    });

    it('are listed by uri-collection()', async () => {
      const body = "{uri-collection('lists?select=*.txt') ! replace(., '.*/', '')}";
      expect(await resultOf(body, '', { 'lists/b.txt': '<', 'lists/a.txt': '' })).to.equal('a.txt b.txt');
    });
  });

  describe('result documents', () => {
    const secondaryOf = async (...parts) => {
      const { outputs, diagnostics } = await projectOf(...parts).build();
      expect(diagnostics).to.deep.equal([]);
      return outputs.secondary.map(show);
    };

    it('may be nested, whatever computes their methods', async () => {
      const declarations = `<xsl:output name="data" method="json"/>
        <xsl:template name="write"><xsl:param name="method"/>
          <xsl:result-document href="book" method="{$method}"><book>
            <xsl:result-document href="chapter" method="{$method}"><chapter/></xsl:result-document>
            <xsl:result-document href="data" format="data"><xsl:sequence select="[1, [2]]"/></xsl:result-document>
          </book></xsl:result-document>
        </xsl:template>`;
      const body = `<xsl:call-template name="write"><xsl:with-param name="method" select="'xml'"/></xsl:call-template>`;
      expect(await secondaryOf(body, declarations)).to.deep.equal(['<book/>', '<chapter/>', '[1,[2]]']);
    });

    it('are trees or sequences as each turns out', async () => {
      const body = `<xsl:for-each select="'yes', 'no'">
        <xsl:result-document href="{.}" build-tree="{.}"><xsl:sequence select="1, 2"/></xsl:result-document>
      </xsl:for-each>`;
      expect(await secondaryOf(body)).to.deep.equal(['1', '2', '1 2']);
    });
  });

  describe('sorting', () => {
    const grouped = (sorts) =>
      `<xsl:for-each-group select="//seg" group-by="@kind">${sorts}{position()}{current-grouping-key()}</xsl:for-each-group>`;

    it('gives each of several keys its group', async () => {
      const bySum = grouped('<xsl:sort select="@none"/><xsl:sort select="sum(current-group()/@n)"/>');
      const byKey = grouped('<xsl:sort select="current-grouping-key()"/><xsl:sort select="@n"/>');
      const byTemplate = grouped(
        '<xsl:sort><xsl:call-template name="size"/></xsl:sort><xsl:sort select="@n"/>',
      );
      const size = '<xsl:template name="size"><xsl:sequence select="count(current-group())"/></xsl:template>';
      expect(await resultOf([bySum, byKey, byTemplate].join('|'), size)).to.equal('1a2b|1a2b|1a2b');
    });

    it('sorts groups by their first items, and leaves their members as they were', async () => {
      const body = `<xsl:for-each-group select="'b2', 'a3', 'b1', 'b9', 'a0'" group-adjacent="substring(., 1, 1)">
        <xsl:sort select="substring(., 1, 1)" order="descending"/><xsl:sort/>[{current-group()}]</xsl:for-each-group>`;
      expect(await resultOf(body)).to.equal('[b1 b9][b2][a0][a3]');
    });

    it("goes by code points unless told otherwise, never by the machine's locale", async () => {
      const sorted = (attributes) =>
        `<xsl:perform-sort select="'b10', 'Z', 'ä', 'b9'"><xsl:sort select="." ${attributes}/></xsl:perform-sort>`;
      const orders = [
        '',
        'lang="de"',
        'default-collation="http://www.w3.org/2013/collation/UCA?lang=de"',
        'collation="http://saxon.sf.net/collation?lang=de;alphanumeric=yes"',
      ];
      expect(await resultOf(orders.map(sorted).join('|'))).to.equal(
        'Z b10 b9 ä|ä b10 b9 Z|ä b10 b9 Z|ä b9 b10 Z',
      );
    });

    it("knows the keywords of Saxon's collations in a function", async () => {
      const collation = 'http://saxon.sf.net/collation?lang=de;ignore-case=yes;ignore-modifiers=yes';
      expect(await resultOf(`{compare('a', 'Ä', '${collation}')}`)).to.equal('0');
    });
  });

  it('gives the nodes of several key values once each, in document order', async () => {
    const declarations = `<xsl:key name="kind" match="seg" use="@kind"/>
      <xsl:template match="key('kind', 'a')[count(key('kind', //@kind)) = 3]" mode="m">matched</xsl:template>`;
    const body = `{key('kind', ('a', 'b', 'a')) ! @n} <xsl:apply-templates select="//seg" mode="m"/>`;
    expect(await resultOf(body, declarations)).to.equal('1 2 3 matched');
  });

  describe('document-node(element(…))', () => {
    const type = 'as="document-node(element(letter))"';

    it('is taken wherever a type may stand', async () => {
      const declarations = `<xsl:variable name="source" ${type} select="/"/>
        <xsl:function name="f:same" ${type}><xsl:param name="it" ${type}/><xsl:sequence select="$it"/></xsl:function>
        <xsl:template name="same" ${type}><xsl:param name="it" ${type}/><xsl:sequence select="f:same($it)"/></xsl:template>`;
      const body = `<xsl:variable name="it" ${type}>
        <xsl:call-template name="same"><xsl:with-param name="it" select="f:same($source)"/></xsl:call-template>
      </xsl:variable>{name($it/*)}`;
      expect(await resultOf(body, declarations)).to.equal('letter');
    });

    it('is still checked', async () => {
      const failure = await projectOf(
        `<xsl:variable name="it" ${type} select="doc('lists/signs.xml')"/>{$it}`,
      ).failure();
      expect(failure.message).to.include('XTTE0570');
    });
  });

  it('takes the type of a static variable under any prefix, and any value in use-when', async () => {
    const text = stylesheet(`<xsl:variable name="v" static="yes" as="xsd:integer" select="1"/>
      <xsl:template match="/" use-when="$v">on</xsl:template>`).replace('xmlns:xs=', 'xmlns:xsd=');
    expect(await xsltProject({ 'page.xsl': text }).result()).to.equal('on');
  });

  it('reads the environment, anew in each run', async () => {
    const project = projectOf(
      "{environment-variable('SIGLUM'), available-environment-variables() = 'SIGLUM', count(environment-variable('no such'))}",
    );
    for (const siglum of ['A', 'B']) {
      const { stdout } = await project.pecia('run', 'page.yaml', { env: { SIGLUM: siglum } });
      expect(stdout.trim()).to.equal(`${siglum} true 0`);
    }
  });

  it('knows the unparsed entities of a source', async () => {
    const source = `<!DOCTYPE pb [<!NOTATION png SYSTEM "png"><!ENTITY f1r PUBLIC "folio" "img/1r.png" NDATA png>]><pb entity="f1r"/>`;
    const body =
      "{unparsed-entity-uri(*/@entity)}|{unparsed-entity-public-id('f1r', *)}|{unparsed-entity-uri('f2r')}";
    expect(await resultOf(body, '', { 'letter.xml': source })).to.match(/^file:\S+\/img\/1r\.png\|folio\|$/);
  });

  it('decodes a text file as it is told', async () => {
    const files = { 'price.txt': Buffer.from('3 \xA4\nnetto\n', 'latin1') };
    const body = `{unparsed-text-lines('price.txt', 'iso-8859-15') ! ('[' || . || ']'),
      unparsed-text-available('price.txt', 'runes')}<xsl:try select="unparsed-text('gone.txt', 'utf-8')">
      <xsl:catch errors="*:FOUT1170"> gone</xsl:catch></xsl:try>`;
    expect(await resultOf(body, '', files)).to.equal('[3 €] [netto] false gone');
  });

  it('rounds a half to even in format-number()', async () => {
    const body =
      "{format-number(2.5, '0'), format-number(0.125, '0.00'), format-number(//seg[3]/@n, '00'), format-number((), '0')}";
    expect(await resultOf(body)).to.equal('2 0.12 03 NaN');
  });

  it('lets deep-equal() pass over comments and instructions', async () => {
    const trees = [
      '<p>a<xsl:comment/><b/></p>',
      '<p>a<b/><xsl:processing-instruction name="i"/></p>',
      '<p>a<xsl:comment/>b</p>',
      '<p>ab</p>',
    ];
    const body = `<xsl:variable name="p" as="element()*">${trees.join('')}</xsl:variable>`;
    expect(await resultOf(`${body}{deep-equal($p[1], $p[2]), deep-equal($p[3], $p[4])}`)).to.equal(
      'true false',
    );
  });

  it('offers exsl:node-set to XSLT 1.0', async () => {
    const body = `<xsl:variable name="v"><a>1</a></xsl:variable>
      <xsl:if test="function-available('e:node-set')"><xsl:value-of select="e:node-set($v)/a"/></xsl:if>`;
    const text = onRoot(body).replace('version="3.0"', 'version="1.0" xmlns:e="http://exslt.org/common"');
    expect(await xsltProject({ 'page.xsl': text }).result()).to.equal('1');
  });

  it('leaves braces alone that are no value template', async () => {
    const declarations = String.raw`<xsl:output method="text" use-character-maps="Q{}tex"/>
      <xsl:character-map name="tex"><xsl:output-character character="~" string="\textasciitilde{}"/></xsl:character-map>
      <xsl:variable name="Q{}it" as="element(Q{}letter)" select="*"/>`;
    expect(await resultOf('~{name($it)}', declarations)).to.equal(String.raw`\textasciitilde{}letter`);
  });

  it('quotes a faulty expression as it was written', async () => {
    const failure = await projectOf('<xsl:sequence select="document(current()/@ref)/f:gone()"/>').failure();
    expect(failure.message).to.include('in "document(current()/@ref)/f:gone()"');
  });

  it('refuses xsl:use-package at its line', async () => {
    const failure = await projectOf('', '\n<xsl:use-package name="urn:signs"/>').failure();
    expect([failure.message, placeOf(failure)]).to.deep.equal([
      'xsl:use-package is not supported (XTSE3000)',
      'page.xsl:3',
    ]);
  });
});
