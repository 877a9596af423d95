import { expect } from 'chai';
import { textOf } from 'pecia';
import { createProject } from '../support/project.js';
import { pass, transpose } from './support.js';

const edit = (body, options) => pass('apply-edits', body, options);
const subst = (old, fresh, attributes = '') =>
  `<subst ${attributes}><del>${old}</del><add>${fresh}</add></subst>`;
const seg = (id, content = id.toUpperCase()) => `<seg xml:id="${id}">${content}</seg>`;

/** Each case is what it shows, the markup, and its last and first state. */
function states(cases, options) {
  for (const [promise, body, last, first] of cases) {
    it(promise, async () => {
      const results = [await edit(body, options), await edit(body, { ...options, state: 'first' })];
      expect(results.map((result) => textOf(result.body))).to.deep.equal([last, first]);
      expect(results.flatMap(({ codes }) => codes)).to.deep.equal([]);
    });
  }
}

describe('apply-edits', () => {
  describe('changes within the text', () => {
    // prettier-ignore
    states([
      ['adds and deletes', 'a<add>b</add><del>c</del>', 'ab', 'ac'],
      ['ignores the layout of a substitution', 'x<subst>\n <del>a</del>\n <add>b</add>\n</subst>y', 'xby', 'xay'],
      ['keeps that layout under xml:space', '<p xml:space="preserve"><subst><del>a</del> <add>b</add></subst></p>', ' b', 'a '],
      ['follows substitutions in substitutions', subst(subst('a', 'b'), `c${subst('d', 'e')}`), 'ce', 'a'],
      ['leaves a deleted addition out of both states', 'a<del><add>b</add></del>', 'a', 'a'],
      ['brings back restored words from any depth of a deletion', '<del>a<hi><restore>b</restore></hi></del>', 'b', 'ab'],
      ['cancels a deletion inside a restore', '<restore><del>a<del>b</del></del></restore>', 'a', 'ab'],
      ['cancels a substitution inside a restore', `<restore>${subst('a', 'b')}</restore>`, 'a', 'a'],
      ['keeps the corrections within a restored passage', `<del><restore>su${subst('m', 'mm')}er<del>s</del></restore></del>`, 'summer', 'sumers'],
      ['lets a restore cancel one deletion only', '<del>a<del><restore>b</restore></del></del>', '', 'ab'],
      ['takes a substitution back', subst('<restore>a</restore>', '<del>b</del>'), 'a', 'a'],
      ['deletes a substitution that was taken back', `<del>${subst('<restore>a</restore>', '<del>b</del>')}</del>`, '', 'a'],
      ['keeps an old reading that was restored after the new one was struck', `<del>${subst('<restore>a</restore>', 'b')}</del>`, 'a', 'a'],
      ['leaves a slip of the pen out of the first state', '<del instant="true">a</del>b<subst><del instant="true">c</del><add>d</add></subst>', 'bd', 'bd'],
      ['undoes a change', `<del xml:id="d">a</del><add xml:id="e">b</add>${subst('c', 'd', 'xml:id="s"')}<undo target="#d #e #s"/>`, 'ac', 'ac'],
      ['undoes part of a deletion', `<del>a${seg('b')}c</del><undo target="#b"/>`, 'B', 'aBc'],
      ['redoes a change', '<del xml:id="d">a</del><undo target="#d"/><redo target="#d"/>', '', 'a'],
      ['undoes an undo', '<del xml:id="d">a</del><undo xml:id="u" target="#d"/><undo target="#u"/>', '', 'a'],
      ['changes no spelling or spacing', 'ſs — m̄ ( a ) ,', 'ſs — m̄ ( a ) ,', 'ſs — m̄ ( a ) ,'],
    ]);

    it('keeps all other markup, and the lines that were emptied', async () => {
      const kept =
        '<!-- c --><l n="1"><corr>a</corr><gap/><note>n</note><x:del xmlns:x="urn:x">b</x:del></l>';
      expect((await edit(`${kept}<l n="2"><del>b</del></l>`)).xml).to.equal(`${kept}<l n="2"/>`);
    });

    it('spares the pages and divisions that an earlier step has marked', async () => {
      const { xml } = await edit(
        '<del><pb n="1"/><l>a<pb pecia:page="2"/></l></del><delSpan spanTo="#e"/><div pecia:id="d"><p>b<pb pecia:page="3"/></p></div><anchor xml:id="e"/>',
      );
      expect(xml).to.equal('<pb pecia:page="2"/><div pecia:id="d"><pb pecia:page="3"/></div>');
    });
  });

  describe('alternatives', () => {
    // prettier-ignore
    states([
      ['reads what the witness has', '<choice><corr>the</corr><sic>teh</sic></choice><choice><abbr>&amp;</abbr><expan>and</expan></choice>', 'teh&', 'teh&'],
      ['takes the most certain of unclear readings', '<choice><unclear cert="low">up</unclear> <unclear cert="high">on</unclear></choice>', 'on', 'on'],
      ['takes the lemma, also from a group', '<app><rdg>a</rdg><rdgGrp><lem>b</lem><rdg>c</rdg></rdgGrp></app>', 'b', 'b'],
      ['takes the first reading where there is no lemma', '<app><rdg>a</rdg><rdg>b</rdg></app>', 'a', 'a'],
      ['does not repeat a lemma that is pointed to', '<p><anchor xml:id="f"/>sun<anchor xml:id="t"/> set</p><app from="#f" to="#t"><lem>sun</lem><rdg>moon</rdg></app>', 'sun set', 'sun set'],
    ]);

    it('prefers what the profile prefers', async () => {
      const project = createProject({ 'mine.yaml': 'edits: { choice: [corr, expan] }' });
      const { xml } = await edit('<choice><sic>teh</sic><corr>the</corr></choice>', {
        project,
        profile: 'mine.yaml',
      });
      expect(xml).to.equal('the');
    });
  });

  describe('spans', () => {
    // prettier-ignore
    states([
      ['adds up to the anchor', 'a<addSpan spanTo="#e"/>b<l>c</l><anchor xml:id="e"/>d', 'abcd', 'ad'],
      ['deletes the target too', `a<delSpan spanTo="#c"/>b${seg('c')}d`, 'ad', 'abCd'],
      ['follows spans that overlap or nest', '<delSpan spanTo="#x"/>a<delSpan spanTo="#z"/>b<delSpan spanTo="#y"/>c<anchor xml:id="x"/>d<anchor xml:id="y"/>e<anchor xml:id="z"/>f', 'f', 'abcdef'],
      ['finds an anchor inside a deletion', '<delSpan spanTo="#e"/>a<del>b<anchor xml:id="e"/></del>c', 'c', 'abc'],
      ['restores words in a span', '<delSpan spanTo="#e"/>a<restore>b</restore><anchor xml:id="e"/>', 'b', 'ab'],
      ['undoes a span', '<delSpan xml:id="s" spanTo="#e"/>a<anchor xml:id="e"/><undo target="#s"/>', 'a', 'a'],
    ]);

    it('keeps the elements around either end', async () => {
      const { xml } = await edit('<l>a<delSpan spanTo="#e"/>b</l><l>c</l><pb/><l>d<anchor xml:id="e"/>f</l>');
      expect(xml).to.equal('<l>a</l><l>f</l>');
    });
  });

  describe('transpositions', () => {
    // prettier-ignore
    states([
      ['rotates', `${seg('a')}-${seg('b')}-${seg('c')}${transpose('c a b')}`, 'C-A-B', 'A-B-C'],
      ['moves a passage to an anchor', `<anchor xml:id="z"/>A${seg('b')}${transpose('b z')}`, 'BA', 'AB'],
      ['reads several targets in one pointer', `${seg('a')}${seg('b')}<transpose><ptr target="#b #a"/></transpose>`, 'BA', 'AB'],
      ['transposes within a transposed passage', `${seg('a', seg('x') + seg('y'))}${seg('b')}${transpose('b a')}${transpose('y x')}`, 'BYX', 'XYB'],
      ['leaves one alone that was undone', `${seg('a')}${seg('b')}${transpose('b a', 'xml:id="t"')}<undo target="#t"/>`, 'AB', 'AB'],
      ['deletes what was struck, not what moves there', `<del>${seg('a')}</del>-${seg('b')}${transpose('b a')}`, 'B-', 'A-B'],
      ['moves a replaced word with its replacement', `${seg('a')} ${subst(seg('b'), 'C')}${transpose('b a')}`, 'C A', 'A B'],
    ]);

    it('moves numbers and ids with their lines', async () => {
      const { xml } = await edit('<l xml:id="a" n="1">A</l><l xml:id="b" n="2">B</l>', {
        header: transpose('b a'),
      });
      expect(xml).to.equal('<l xml:id="b" n="2">B</l><l xml:id="a" n="1">A</l>');
    });
  });

  describe('faulty pointers', () => {
    // prettier-ignore
    const faults = [
      ['a mistyped member', `${seg('a')}${seg('b')}\n${transpose('x b a')}`, 'dangling-pointer'],
      ['a member listed twice', `${seg('a')}${seg('b')}\n${transpose('b b')}`, 'conflicting-transposition'],
      ['a member of two transpositions', `${seg('a')}${seg('b')}${transpose('a b')}\n${transpose('b a')}`, 'conflicting-transposition'],
      ['a member inside another', `${seg('a', `A${seg('b')}`)}\n${transpose('b a')}`, 'conflicting-transposition'],
      ['an id that two elements have', `${seg('a')}${seg('a', 'B')}\n<delSpan spanTo="#a"/>`, 'ambiguous-pointer'],
      ['a span without an end', '\n<delSpan spanTo="#e"/>AB', 'dangling-pointer'],
      ['an addition without spanTo', '\n<addSpan/>AB', 'dangling-pointer'],
      ['a span that points backward', 'A<anchor xml:id="e"/>\n<delSpan spanTo="#e"/>B', 'backward-span'],
    ];
    for (const [fault, markup, code] of faults) {
      it(`reports ${fault} at its line, and keeps the text`, async () => {
        const { body, diagnostics } = await edit(markup);
        expect(textOf(body).replace('\n', '')).to.equal('AB');
        expect(diagnostics.map((each) => [each.severity, each.code, each.location.line])).to.deep.equal([
          ['warning', code, 2],
        ]);
      });
    }

    it('suggests the id that was meant', async () => {
      const { diagnostics } = await edit(
        '<delSpan spanTo="#ende"/><delSpan spanTo="end"/><anchor xml:id="end"/>',
      );
      expect(diagnostics.map(({ help }) => help)).to.deep.equal(['did you mean "#end"?', 'write "#end"']);
    });

    it('passes over a pointer without a target', async () => {
      const { body, codes } = await edit(
        `${seg('a')}${seg('b')}<transpose><ptr target="#b #a"/><ptr/></transpose>`,
      );
      expect([textOf(body), codes]).to.deep.equal(['BA', ['dangling-pointer']]);
    });
  });

  describe('shared verses', () => {
    it('marks the parts in the order of the join', async () => {
      const { xml, codes } = await edit('<l xml:id="a"/><l xml:id="b"/><l xml:id="c" part="M"/>', {
        header: '<join type="antilabe" target="#a #b #c"/><join target="#c #a"/>',
      });
      expect(xml).to.equal('<l xml:id="a" part="I"/><l xml:id="b" part="M"/><l xml:id="c" part="F"/>');
      expect(codes).to.deep.equal(['conflicting-part']);
    });

    it('marks the parts that exist, and has no complaint about a deleted one', async () => {
      const { xml, diagnostics } = await edit('<l xml:id="a"/><del><l xml:id="b"/></del>', {
        header: '<join type="antilabe" target="#a #b #typo"/>',
      });
      expect(xml).to.equal('<l xml:id="a" part="I"/>');
      expect(diagnostics.map(({ message }) => message.match(/#\w+/)[0])).to.deep.equal(['#typo']);
    });
  });

  describe('under the Faust profile', () => {
    const rejected = 'f:rejectedBy="#g"';
    // prettier-ignore
    const cases = [
      ['respells', 'daſs ſ<add>s</add> ā ē m̄ n̄ r̄ <orig>sſ</orig> sſ', 'daß ss aa ee mm nn rr ß ss', 'daß s aa ee mm nn rr ß ss'],
      ['keeps the dashes of censorship', '— <pc type="censorship"><hi>—</hi></pc>', '– —', '– —'],
      ['replaces the glyphs that it knows', 'u<g ref="#truncation"/><g ref="#g_transp_5"/><g ref="#other">?</g>', 'u.✓?', 'u.✓?'],
      ['closes up punctuation within a text node', 'x <del>y</del> , ( z ) ; <hi>a </hi>, „ b\u202f!', 'x, (z) ; a , „b\u202f!', 'x y, (z) ; a , „b\u202f!'],
      ['does not carry out a rejected change', `a<add ${rejected}>b</add><del ${rejected}>c</del>${subst('d', 'e', rejected)}`, 'acd', 'acd'],
      ['keeps a substitution whose taking back was rejected', subst(`<restore ${rejected}>a</restore>`, `<del ${rejected}>b</del>`), 'b', 'a'],
      ['puts a restored reading in the place of the struck one', subst('<restore>a</restore>', 'x<del>b</del>y'), 'xay', 'a'],
      ["omits the letters supplied for a printer's error", 'a<supplied reason="typesetting-error">b</supplied><supplied>c</supplied>', 'ac', 'ac'],
    ];
    states(cases, { profile: 'faust' });

    it('cuts prose into its reference lines', async () => {
      const line = (n) => `<milestone unit="refline" n="${n}"/>`;
      const { xml } = await edit(
        `<p>so ${line('t1')}ab<lb break="no"/>c<lb/>d<s>e${line('t2')}f</s></p><p>g<lb/></p>`,
        { profile: 'faust' },
      );
      expect(xml).to.equal(
        '<lg rend="ann-p "><l n="">so </l><l n="t1">abc d<!--s-->e</l><l n="t2">f<!--/s--></l></lg><p>g<lb/></p>',
      );
    });
  });

  it('copes with thousands of edits, nested spans and transpositions', async () => {
    const many = (make) => Array.from({ length: 3000 }, (_, index) => make(index)).join('');
    const { body } = await edit(
      `<l>${many(() => subst('a', 'b'))}</l>` +
        `<l>${many((i) => `<delSpan spanTo="#e${i}"/>c`)}${many((i) => `d<anchor xml:id="e${i}"/>`)}</l>` +
        `<l>${many((i) => seg(`x${i}`, 'x') + seg(`y${i}`, 'y') + transpose(`y${i} x${i}`))}</l>`,
    );
    expect(textOf(body)).to.equal('b'.repeat(3000) + 'yx'.repeat(3000));
  });
});
