import { expect } from 'chai';
import { strToU8, zipSync } from 'fflate';
import { createProject } from '../support/project.js';
import { declare, give, library, outputOf, RESULT } from './support.js';

describe('what pipelines for other processors rely on', () => {
  it('pecia check takes a library, and checks each of its steps', async () => {
    const project = createProject({
      'sound.xpl': library(declare('e:a', give('<a/>')) + declare('e:b', '<e:a/>')),
      'faulty.xpl': library(declare('e:a', give('<a/>')) + declare('e:b', '<p:count/>')),
    });
    expect(await project.pecia('check', 'sound.xpl')).to.include({ status: 0 });
    const { status, stderr } = await project.pecia('check', 'faulty.xpl');
    expect(status).to.equal(2);
    expect(stderr).to.include('err:XS0032');
  });

  it('the parts of an Office file and of an EPUB are XML', async () => {
    const names = ['_rels/.rels', 'word/_rels/document.xml.rels', 'drawing.vml', 'book.opf', 'toc.ncx'];
    const files = {
      'a.zip': Buffer.from(zipSync(Object.fromEntries(names.map((name) => [name, strToU8('<part/>')])))),
    };
    const steps = '<p:unarchive><p:with-input href="a.zip"/></p:unarchive>';
    expect(await outputOf(RESULT + steps, { files })).to.equal(names.map(() => '<part/>').join('|'));
  });

  it('an inline stylesheet may use the prefix of XProc in its expressions', async () => {
    const steps = `<p:xslt><p:with-input href="main.xpl"/><p:with-input port="stylesheet">
      <xsl:stylesheet xmlns:xsl="http://www.w3.org/1999/XSL/Transform" version="3.0">
        <xsl:template match="/"><n><xsl:value-of select="count(//p:with-input)"/></n></xsl:template>
      </xsl:stylesheet></p:with-input></p:xslt>`;
    expect(await outputOf(RESULT + steps)).to.equal('<n>2</n>');
  });

  describe('a caught validation error holds its report', () => {
    const caught = (step, schema, select) =>
      outputOf(`${RESULT}<p:try><p:${step}><p:with-input><t/></p:with-input><p:with-input port="schema">${schema}</p:with-input></p:${step}>
        <p:catch>${give(`<n>{count(/*/*:error/${select})}</n>`)}</p:catch></p:try>`);

    it('as SVRL, once', async () => {
      const schema = `<schema xmlns="http://purl.oclc.org/dsdl/schematron" queryBinding="xslt2">
        <pattern><rule context="t"><assert test="@a">no a</assert><assert test="@b">no b</assert></rule></pattern></schema>`;
      expect(
        await caught('validate-with-schematron', schema, '*:schematron-output/*:failed-assert'),
      ).to.equal('<n>2</n>');
    });

    it('as XVRL', async () => {
      const schema = '<element xmlns="http://relaxng.org/ns/structure/1.0" name="u"><empty/></element>';
      expect(await caught('validate-with-relax-ng', schema, '*:report/*:detection')).to.equal('<n>1</n>');
    });
  });
});
