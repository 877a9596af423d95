import { expect } from 'chai';
import { descendants, serializeXml } from 'pecia';
import { createProject } from '../support/project.js';
import { prepare } from './support.js';

describe('the looks of prepared TEI', () => {
  const spellings = {
    italic: ['i', 'ital', 'Italics', 'font-style: italic', 'slant(italic)'],
    'small-caps': ['sc', 'smallCaps', 'small-caps', 'small caps', 'case(smallcaps)'],
    'double-underline': ['double-underline', 'underline(double)', 'uu'],
    'bold italic': ['bold italic', 'b,i', 'bold-italic', 'bold; italic'],
    superscript: ['sup', 'superscript', 'vertical-align:super'],
    center: ['centered', 'align(center)', 'text-align: center'],
    red: ['red', 'color(red)', 'rubric'],
  };
  for (const [look, words] of Object.entries(spellings)) {
    it(`are the same for each spelling of ${look}`, async () => {
      const { marks, codes } = await prepare(
        `<p>${words.map((rend) => `<hi rend="${rend}">a</hi>`).join(' ')}</p>`,
      );
      expect([marks('hi', 'rend'), codes]).to.deep.equal([words.map(() => look), []]);
    });
  }

  it('come from declared and from well-known renditions, and from style', async () => {
    const header = '<rendition xml:id="a" scheme="css">font-weight: 700; margin-left: 2em</rendition>';
    const { marks } = await prepare(
      '<p><hi rendition="#a">a</hi><hi rendition="simple:underline #g">b</hi><hi style="font-variant:small-caps">c</hi></p>',
      { header },
    );
    expect(marks('hi', 'rend')).to.deep.equal(['bold', 'underline spaced', 'small-caps']);
    expect(marks('hi', 'css')).to.deep.equal(['margin-left:2em', undefined, undefined]);
  });

  it('come from the selectors and the defaults of the header', async () => {
    const header = `<rendition xml:id="u">text-decoration: underline</rendition><tagUsage gi="term" render="#u"/>
      <rendition selector="l > name[type='ship']">font-style: italic</rendition>
      <rendition selector="title" scope="before">content: '\\00BB'</rendition>`;
    const { marks, shown } = await prepare(
      '<l><name type="ship">a</name> <name>b</name> <term>c</term></l><p><name type="ship">d</name> <title>e</title></p>',
      { header },
    );
    expect([marks('name', 'rend'), marks('term', 'rend')]).to.deep.equal([
      ['italic', undefined, undefined],
      ['underline'],
    ]);
    expect(shown).to.equal('a b c ¶ d »e');
  });

  it('let no CSS pass that could load, run or cover anything', async () => {
    const style =
      'color:#123;background-color:url(x);position:fixed;margin:-9em;font-family:a}b{;border:expression(x)';
    expect((await prepare(`<p style="${style}">a</p>`)).marks('p', 'css')).to.deep.equal(['color:#123']);
  });

  it('keep an unknown highlighting visible, and report it until the profile says what it is', async () => {
    const body = '<p><hi rend="gilt">a</hi> <hi>b</hi></p>';
    const unknown = await prepare(body);
    expect([unknown.marks('hi', 'rend'), unknown.codes]).to.deep.equal([
      ['italic', 'italic'],
      ['unknown-rendition'],
    ]);
    const project = createProject({ 'p.yaml': 'text: { rend: { gilt: [bold, red] } }' });
    const known = await prepare(body, { project, profile: 'p.yaml' });
    expect([known.marks('hi', 'rend'), known.codes]).to.deep.equal([['bold red', 'italic'], []]);
  });

  describe('for formulas', () => {
    const math = (content) => `<math xmlns="http://www.w3.org/1998/Math/MathML">${content}</math>`;

    it('read TeX and MathML alike', async () => {
      const fraction = '<mfrac><mrow><mi>a</mi><mo>+</mo><mn>1</mn></mrow><mn>2</mn></mfrac>';
      const { words, tree } = await prepare(
        `<p><formula notation="TeX">$\\frac{a+1}{2}$</formula> = <formula>${math(fraction)}</formula></p>`,
      );
      expect(words).to.equal('(a+1)/2 = (a+1)/2');
      expect(descendants(tree, 'mfrac')).to.have.length(2);
    });

    it('spell out the brackets of mfenced', async () => {
      const { words } = await prepare(`<p>${math('<mfenced open="["><mi>a</mi><mi>b</mi></mfenced>')}</p>`);
      expect(words).to.equal('[a,b)');
    });

    it('keep only what draws mathematics', async () => {
      const { tree } = await prepare(
        `<p>${math('<mi href="javascript:a" onclick="b">x</mi><script>c</script>')}</p>`,
      );
      expect(serializeXml(descendants(tree, 'math')[0])).to.match(/^<math[^>]*><mi>x<\/mi>c<\/math>$/);
    });

    it('show faulty TeX as it is written, and report it', async () => {
      const { shown, codes } = await prepare('<p><formula notation="TeX">\\nothing{a</formula></p>');
      expect([shown, codes]).to.deep.equal(['\\nothing{a', ['unreadable-formula']]);
    });
  });
});
