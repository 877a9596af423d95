import { expect } from 'chai';
import { attributeOf, descendants } from 'pecia';
import { createProject } from '../support/project.js';
import { notationOf, pass, transpose } from './support.js';

const subst = (old, fresh, attributes = '') =>
  `<subst ${attributes}> <del>${old}</del> <add>${fresh}</add> </subst>`;
const seg = (id) => `<seg xml:id="${id}">${id}</seg>`;
const titlesOf = (body) => descendants(body).flatMap((element) => attributeOf(element, 'title') ?? []);

describe('mark-changes', () => {
  const mark = (body, options) => pass('mark-changes', body, { profile: 'faust', ...options });
  const slip = (text) => `<del f:revType="instant">${text}</del>`;

  // prettier-ignore
  const cases = [
    ['an addition', '<add>neu</add>', '〈neu *erg*〉'],
    ['an addition in a free space', '<add place="inspace">neu</add>', '〈neu *in Lücke erg*〉'],
    ['a deletion, in its own spelling', '<del>ſo</del>', '_ſo_〈*tilgt*〉'],
    ['slips of the pen', `${slip('a')} ${slip('b')} c ${slip('d')}`, '〈a > b >〉 c 〈d >〉'],
    ['a replaced slip', `<subst>${slip('alt')}<add>neu</add></subst>`, '〈alt >〉neu'],
    ['a substitution', subst('alt', 'neu'), '_alt_〈*:* neu〉'],
    ['a substitution in pieces', '<subst><del>a</del><add>c</add><del>b</del><add>d</add></subst>', '_ab_〈*:* cd〉'],
    ['several attempts', '<subst><del>a</del><add f:rejectedBy="#g">b</add><add>c</add></subst>', '_a_〈*:* b *verw G* *:* c〉'],
    ['a word substituted twice', subst(subst('a', 'b'), 'c'), '_a_〈*:* b *:* c〉'],
    ['a substitution in the new text', subst('a', subst('b', 'c')), '_a_〈*:* _b_〈*:* c〉〉'],
    ['a deletion taken back', '<del><restore>a</restore></del> <restore><del>b</del></restore>', '_a_〈*tilgt wdhst*〉 _b_〈*tilgt wdhst*〉'],
    ['a deletion partly taken back', '<del>a <restore>b</restore></del>', '_a _b_〈*wdhst*〉_〈*tilgt*〉'],
    ['a substitution taken back', subst('<restore>a</restore>', '<del>b</del>'), '_a_〈*:* b *:* a *wdhst*〉'],
    ['the same with restore outside del', '<subst><restore><del>a</del></restore><del><add>b</add></del></subst>', '_a_〈*:* b *:* a *wdhst*〉'],
    ['the same with restore outside subst', `<restore>${subst('a', 'b')}</restore>`, '_a_〈*:* b *:* a *wdhst*〉'],
    ['a long deletion', '<delSpan spanTo="#e"/>alt <anchor xml:id="e"/>x', '⌜_alt_⌟〈*tilgt*〉 x'],
    ['a long addition', '<addSpan spanTo="#e"/>neu<anchor xml:id="e"/>', '〈neu *erg*〉'],
    ['a span line by line', '<l>a <addSpan spanTo="#e"/>b</l><lg><l>c</l></lg><l>d<anchor xml:id="e"/> e</l>', 'a 〈b *erg*〉/〈c *erg*〉/〈d *erg*〉 e/'],
    ['a long addition that was deleted', '<delSpan spanTo="#e"/><addSpan spanTo="#e"/>a<anchor xml:id="e"/>', '⌜_〈a *erg*〉_⌟〈*tilgt*〉'],
    ['a deletion within a long addition', '<addSpan spanTo="#e"/>a <delSpan spanTo="#d"/>b<anchor xml:id="d"/> c<anchor xml:id="e"/>', '〈a ⌜_b_⌟〈*tilgt*〉 c *erg*〉'],
    ['whole lines that were replaced', subst('<l>a</l><l>b</l>', '<l>c</l>'), '_a_〈*tilgt*〉/_b_〈*tilgt*〉/〈c *erg*〉/'],
    ['a transposition', `${seg('a')} ${seg('b')}${transpose('b a')}`, '_a_^2 _b_^1〈*umst*〉'],
    ['transposed stanzas', `<l xml:id="a">a</l><lg xml:id="b"><l>b</l><l>c</l></lg>${transpose('b a')}`, '_a_^2/_b_/_c_^1〈*umst*〉/'],
    ['a move to an anchor', `<anchor xml:id="z"/>a ${seg('b')}${transpose('b z')}`, '__^2a _b_^1〈*umst*〉'],
    ['a transposition undone', `${seg('a')} ${seg('b')}${transpose('b a', 'xml:id="t"')}<undo target="#t"/>`, '_a_^(2) _b_^(1)〈*umst rückg*〉'],
    ['a query', '<seg f:questionedBy="ri">wort</seg>', '_wort_〈 *mon Ri*〉'],
    ['a proposal', subst('a', 'b', 'f:proposedBy="#ri" f:acceptedBy="#g"'), '_a_〈*:* b *vorschl Ri bill G*〉'],
    ['a rejection without a proposer', '<add f:rejectedBy="#g-o-ri">a</add>', '〈a *erg verw G od Ri*〉'],
    ['alternatives', `${seg('a')} ${seg('b')}<alt target="#a #b"/>`, '_a_ _b_'],
    ['what the witness has of a choice', '<choice> <sic>teh</sic> <corr>the</corr> </choice>', 'teh'],
  ];
  for (const [name, markup, notation] of cases) {
    it(`writes ${name}`, async () => {
      const { body, codes } = await mark(markup);
      expect([notationOf(body), codes]).to.deep.equal([notation, []]);
    });
  }

  it('explains each entry with the edited, normalized words', async () => {
    const { body } = await mark(
      `${subst('ſo<del>x</del>', 'wie', 'f:proposedBy="#ri"')}<add f:rejectedBy="#g">nie</add>` +
        '<choice><unclear cert="high">auf</unclear><unclear cert="low">aus</unclear></choice>',
    );
    expect(titlesOf(body)).to.deep.equal([
      '„so“ ersetzt durch „wie“, vorgeschlagen von Riemer',
      '„x“ getilgt',
      '„nie“ ergänzt, verworfen von Goethe',
      'oder „aus“',
    ]);
  });

  it('names the alternatives within an alternative', async () => {
    const { body } = await mark(
      '<app><lem>a</lem><rdg><choice><sic>b</sic><corr>c</corr></choice></rdg></app>',
    );
    expect(titlesOf(body)).to.deep.equal(['oder „b (lies „c“)“']);
  });

  it('speaks English by default, names the hand, and takes words from the profile', async () => {
    const project = createProject({
      'mine.yaml': 'apparatus: { labels: { deleted: struck }, brackets: ["[", "]"] }',
    });
    const header = '<handNote xml:id="h">the printer</handNote>';
    const { body } = await mark('<add hand="#h">$&amp; a</add><del>b</del>', {
      project,
      header,
      profile: 'mine.yaml',
    });
    expect(notationOf(body)).to.equal('[$& a *add.*]_b_[*struck*]');
    expect(titlesOf(body)).to.deep.equal(['“$& a” added, hand: the printer', '“b” deleted']);
  });

  it('links the entries that belong together, and no others', async () => {
    const { body } = await mark(
      `<add change="#r">a</add><add>b</add><del change="#r #s">c</del>${seg('d')}${seg('e')}${transpose('e d')}`,
    );
    const entries = descendants(body, 'change');
    const ids = entries.map((entry) => attributeOf(entry, 'id'));
    const fellows = entries.map((entry) =>
      attributeOf(entry, 'data-also-highlight')
        ?.split(' ')
        .map((id) => ids.indexOf(id)),
    );
    expect(fellows).to.deep.equal([[2], undefined, [0], [4], [3]]);
  });

  it('reports markup without a notation, an unknown person and a span without an end', async () => {
    const { body, codes } = await mark(
      '<mod>a</mod><mod>b</mod><add f:proposedBy="#xy">c</add><addSpan spanTo="#e"/>d',
    );
    expect(notationOf(body)).to.equal('ab〈c *erg vorschl xy*〉d');
    expect(codes).to.have.members(['no-display', 'unknown-person', 'dangling-pointer']);
  });

  it('says what is wrong with a pointer, and suggests only an id that nothing points to', async () => {
    const { diagnostics } = await mark(
      `${seg('line_10')}${seg('line_20')}${seg('word')}<alt target="#line_10 #line_11 # word"/>`,
    );
    expect(diagnostics.map(({ message, help }) => [message.replace(/, so .*/, ''), help])).to.deep.equal([
      ['this alt points to "#line_11", which is not in the document', 'did you mean "#line_20"?'],
      ['this alt has a "#" by itself', 'remove the space after it, or add an xml:id'],
      ['this alt lacks the "#" before "word"', 'write "#word"'],
    ]);
  });

  it('grows no faster than the text with thousands of overlapping spans of one revision', async () => {
    const sizeFor = async (length) => {
      const many = (make) => Array.from({ length }, (_, index) => make(index)).join('');
      const starts = many((i) => `<addSpan change="#r" spanTo="#e${i}"/><l>a</l>`);
      return (await mark(starts + many((i) => `<l>b</l><anchor xml:id="e${i}"/>`))).xml.length;
    };
    expect(await sizeFor(2000)).to.be.below(25 * (await sizeFor(100)));
  });
});

describe('mark-readings', () => {
  const project = createProject({
    'reading.yaml': 'inputs: { source: xml }\nsteps:\n  - mark-readings:\n  - apply-edits:\n',
  });
  const mark = (body, header) => pass('reading.yaml', body, { project, header });

  // prettier-ignore
  const cases = [
    ['readings with their witnesses', '<app><lem wit="#A">sun</lem><rdg wit="#B #C">moon</rdg></app>', 'sun{sun] A; moon B C}'],
    ['equal readings once', '<app><lem>a</lem><rdg wit="#A">b</rdg><rdg wit="#B">c</rdg><rdg wit="#C">b</rdg></app>', 'a{a] b A C; c B}'],
    ['an omission, and a long lemma in short', '<app><lem>a b c d e</lem><rdg wit="#A" cause="eyeskip"/></app>', 'a b c d e{a … e] *om.* *(eyeskip)* A}'],
    ['an addition after its word', 'sun<app><lem n="sun"/><rdg wit="#A">too</rdg></app>', 'sun{sun] too *add.* A}'],
    ['a conjecture', '<app><lem type="conjecture" resp="#Ames">a</lem><rdg wit="#A">b</rdg></app>', 'a{a] *conj.* *Ames*; b A}'],
    ['the changes within a reading', `<app><lem>a<del>x</del></lem><rdg wit="#A">${subst('b', 'c')}</rdg></app>`, 'a{a] _b_〈*:* c〉 A}'],
    ['a lemma across the line break of one witness', '<app><lem>su<lb ed="#A"/>n</lem><rdg wit="#A">b</rdg></app>', 'sun{sun] b A}'],
    ['notes', '<app><lem>a</lem><rdg wit="#A">b<note>faint</note></rdg><note>Doubtful.</note></app>', 'a{a] b A (faint); *Doubtful.*}'],
    ['an entry within a lemma', '<app><lem>a <app><lem>b</lem><rdg wit="#B">c</rdg></app></lem><rdg wit="#A"/></app>', 'a b{b] c B}{a b] *om.* A}'],
    ['whole lines of a reading as words', '<app><lem><l>a</l></lem><rdg wit="#A"><l>b</l><l>c</l></rdg></app>', 'a/{a] b c A}'],
    ['an entry that points to its lemma', '<p>a <anchor xml:id="f"/>b<anchor xml:id="t"/> c</p><app from="#f" to="#t"><rdg wit="#A">d</rdg></app>', 'a b{b] d A} c'],
  ];
  for (const [name, markup, notation] of cases) {
    it(`writes ${name}`, async () => {
      const { body, codes } = await mark(markup);
      expect([notationOf(body), codes]).to.deep.equal([notation, []]);
    });
  }

  it('takes sigla and descriptions from the witness list', async () => {
    const { body } = await mark(
      '<app><lem>a</lem><rdg wit="#w1">b</rdg></app>',
      '<witness xml:id="w1" n="β">The lost copy</witness>',
    );
    expect([notationOf(body), titlesOf(body)]).to.deep.equal(['a{a] b β}', ['The lost copy']]);
  });
});
