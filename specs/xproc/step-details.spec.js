import { expect } from 'chai';
import { createProject } from '../support/project.js';
import { failureOf, give, outputOf, pipeline, RESULT } from './support.js';

describe('details of the XProc 3.1 specifications', () => {
  describe('an element keeps its base URI', () => {
    const book = give(
      '<book><ch xml:base="http://edition.invalid/1/"><p><pb xml:base="a.xml"/></p></ch></book>',
    );
    const bases = give('<at>{base-uri(//p), //pb/base-uri()}</at>');
    const kept = '<at>http://edition.invalid/1/ http://edition.invalid/1/a.xml</at>';

    it('when its xml:base is deleted or renamed', async () => {
      expect(await outputOf(`${RESULT}${book}<p:delete match="@xml:base"/>${bases}`)).to.equal(kept);
      expect(await outputOf(`${RESULT}${book}<p:rename match="@xml:base" new-name="was"/>${bases}`)).to.equal(
        kept,
      );
    });

    it('and base-uri() still takes any argument', async () => {
      const steps =
        book + give("<at>{ends-with(base-uri(/), 'main.xpl'), count(base-uri(())), base-uri#1(//ch)}</at>");
      expect(await outputOf(RESULT + steps)).to.equal('<at>true 0 http://edition.invalid/1/</at>');
    });

    it('until it is given another', async () => {
      const again = '<p:add-attribute match="ch" attribute-name="xml:base" attribute-value="urn:x:other"/>';
      const steps = `${book}<p:delete match="@xml:base"/>${again}${give('<at>{base-uri(//p)}</at>')}`;
      expect(await outputOf(RESULT + steps)).to.equal('<at>urn:x:other</at>');
    });

    it('in the cache', async () => {
      const steps = `<p:option name="n"/>${book}<p:for-each><p:delete match="@xml:base"/></p:for-each>
        <p:add-attribute attribute-name="n" attribute-value="{$n}"/>${bases}`;
      const project = createProject({ 'main.xpl': pipeline(RESULT + steps) });
      for (const n of ['1', '2']) {
        expect((await project.pecia('run', 'main.xpl', '-p', `n=${n}`)).stdout).to.include(kept);
      }
    });
  });

  it('id() gives the first of the elements that share an identifier', async () => {
    const text = give('<p><a xml:id="x" n="1"/><a xml:id="y" n="2"/><a xml:id="x" n="3"/></p>');
    expect(
      await outputOf(RESULT + text + give("<n>{id('y x z')/string(@n), id('x', /p)/string(@n)}</n>")),
    ).to.equal('<n>1 2 1</n>');
  });

  it('a value template cannot read several context documents', async () => {
    expect((await failureOf(RESULT + give('<a/><b/>') + give('<n>{name(*)}</n>'))).code).to.equal(
      'err:XD0065',
    );
  });

  it('an empty base-uri leaves a document without one, which cannot be archived', async () => {
    const nameless = give(`<p:inline document-properties="map{'base-uri': ()}"><a/></p:inline>`);
    expect((await failureOf(`${RESULT}${nameless}<p:archive/>`)).code).to.equal('err:XC0084');
  });

  it('a file that is called .bin is binary, unless p:document gives its type', async () => {
    const typeOf = (attribute) =>
      outputOf(
        RESULT +
          give(`<p:document href="a.bin" ${attribute}/>`) +
          give("<t>{p:document-property(., 'content-type')}</t>"),
        {
          files: { 'a.bin': 'words' },
        },
      );
    expect(await typeOf('')).to.equal('<t>application/octet-stream</t>');
    expect(await typeOf('content-type="text/csv"')).to.equal('<t>text/csv</t>');
  });

  it('the variables of a query have their declared types', async () => {
    const query = (value) =>
      `${RESULT}${give('<a/>')}<p:xquery parameters="map{'n': ${value}}"><p:with-input port="query">
        <p:inline content-type="text/plain">declare variable $n as xs:integer external; $n instance of xs:integer</p:inline></p:with-input></p:xquery>`;
    expect(await outputOf(query("xs:untypedAtomic('1')"))).to.equal('true');
    expect((await failureOf(query("'one'"))).code).to.equal('err:XC0104');
  });
});
