import { expect } from 'chai';
import { createProject } from '../support/project.js';
import { itShows, prepare } from './support.js';

describe('the signs of prepared TEI', () => {
  // prettier-ignore
  itShows([
    ['tell lost words from omitted ones', '<p><supplied>a </supplied>b <supplied reason="omitted">c</supplied></p>', '[a] b ⟨c⟩'],
    ['give each gap a sign', '<p>n<gap unit="chars" quantity="2"/>r <gap extent="1 word"/> <gap reason="illegible"/></p>', 'n××r ×···× […]'],
    ['mark damage, unless what it holds does', '<p><damage>a</damage> <damage><unclear>b</unclear></damage> <damage/></p>', '⌊a⌋ {b} […]'],
    ['reach into the first and last of several verses', '<supplied><l>a</l><l>b</l></supplied>', '[a ¶ b]'],
    ['mark a damaged span in each of its lines', '<l>a <damageSpan spanTo="#e"/>b</l><l>c<anchor xml:id="e"/> d</l>', 'a ⌊b⌋ ¶ ⌊c⌋ d'],
  ]);

  it('leaves a gap in the plain text, and no bracket', async () => {
    expect((await prepare('<p><supplied>a</supplied> n<gap/>r</p>')).words).to.equal('a n…r');
  });

  it('reports signs that could mean two things', async () => {
    expect((await prepare('<p><unclear>a</unclear> <surplus>b</surplus></p>')).codes).to.deep.equal([
      'ambiguous-signs',
    ]);
  });

  it('takes the most particular signs of the profile, under either of their keys', async () => {
    const project = createProject({
      'own.yaml': `site: { signs: { supplied: ['<', '>'], gap: '***' } }
signs: { around: { "supplied[@cert='low']": ['<', '?>'] }, instead: { "gap[@reason='cut']": ✂ } }`,
    });
    const body = '<p><supplied>a</supplied> <supplied cert="low">b</supplied> <gap/> <gap reason="cut"/></p>';
    expect((await prepare(body, { project, profile: 'own.yaml' })).shown).to.equal('<a> <b?> *** ✂');
  });

  describe('for changes', () => {
    const changes = [
      ['a substitution', '<p>a <subst> <del>b</del> <add>c</add> </subst></p>', 'a ⟦b⟧\\c/', 'a c'],
      ['a span', '<p>a <delSpan spanTo="#e"/>b</p><p>c <anchor xml:id="e"/>d</p>', 'a ⟦b⟧ ¶ ⟦c⟧ d', 'a\nd'],
      ['a restoration', '<p><restore><del>a</del></restore></p>', '⟦a⟧ rest.', 'a'],
      ['a deletion that was undone', '<p><del xml:id="d">a</del><undo target="#d"/></p>', '⟦a⟧', 'a'],
    ];
    for (const [name, body, signs, words] of changes) {
      it(`show ${name} in the diplomatic view, with the same words as when it is carried out`, async () => {
        const [marked, applied] = [await prepare(body, { view: 'diplomatic' }), await prepare(body)];
        expect([marked.shown, marked.words, applied.words]).to.deep.equal([signs, words, words]);
      });
    }
  });

  describe('in the Leiden system', () => {
    const gap = (reason, extent) => `<gap reason="${reason}" ${extent}/>`;
    const lost = (text) => `<supplied reason="lost">${text}</supplied>`;
    // prettier-ignore
    itShows([
      ['expand an abbreviation in every view', '<ab><expan><abbr>co</abbr><ex>n</ex><abbr>s<am>s</am></abbr><ex>ules</ex></expan></ab>', 'co(n)s(ules)', { view: 'diplomatic' }],
      ['give one lacuna one pair of brackets', `<ab>vi${lost('xit')} ${gap('lost', 'quantity="2" unit="character"')}${lost('s')} a</ab>`, 'vi[xit ..s] a'],
      ['tell traces from losses', `<ab>${gap('illegible', 'quantity="3" unit="character"')} a ${gap('lost', 'extent="unknown" unit="character"')}</ab>`, '+++ a [- - -]'],
      ['give a rough extent', `<ab>${gap('lost', 'quantity="12" unit="character" precision="low"')}</ab>`, '[- c.12 -]'],
      ['dot what is unclear, and query what is doubtful', '<ab><unclear>an</unclear><supplied reason="lost" cert="low">nos</supplied></ab>', 'a\u0323n\u0323[nos?]'],
      ['keep an erasure, and carry out a correction', '<ab><del rend="erasure">Geta</del> <subst><del>a</del><add>e</add></subst>t</ab>', '⟦Geta⟧ et'],
      ['name a new hand, and a symbol', '<ab>a<handShift new="m2"/>b <g ref="#crux"/></ab>', 'a (hand: m2) b ((crux))'],
      ['close up an indented abbreviation', '<ab><expan> <abbr>v</abbr> <ex>ixit</ex> </expan></ab>', 'v(ixit)'],
      ['set a blank space apart', '<ab>a<space quantity="3" unit="character"/>b</ab>', 'a vac. b'],
    ], { profile: 'epidoc' });

    it('are chosen for an inscription, which keeps its lines', async () => {
      const { shown, words } = await prepare(
        `<div type="edition"><ab><lb n="1"/>pa${lost('t')}\n<lb n="2" break="no"/>${lost('r')}<unclear>i</unclear></ab></div>`,
      );
      expect([shown, words]).to.deep.equal(['↵§1 pa[t]-↵§2 [r]i\u0323', 'patri']);
    });
  });

  describe('for quotations', () => {
    const nested = '<p><q>a <q>b</q></q></p>';
    // prettier-ignore
    itShows([
      ['alternate by depth', nested, '“a ‘b’”'],
      ['follow the language', nested, '„a ‚b‘“', { lang: 'de-AT' }],
      ['are those of the sentence around them', '<p xml:lang="ja"><q xml:lang="en">a</q></p>', '「a」'],
      ['begin anew in a note', '<p><q>a<note><q>b</q></note></q></p>', '“a⟪§1 “b”⟫”'],
      ['are not doubled', '<p><q>«a»</q> "<said>b</said>" l\'<q>c</q></p>', '«a» "b" l\'“c”'],
      ['are left out where the header says that the text has them', '<p><q>a</q></p>', 'a', { header: '<quotation marks="all"/>' }],
      ['are left out for a displayed quotation', '<p>So:<quote rend="block">a</quote></p><quote>b</quote>', 'So: ¶ a ¶ b'],
      ['are those that the rendition names', '<p><q rend="pre(›) post(‹)">a</q></p>', '›a‹'],
      ['open and close once for parts', '<l><q part="I">a</q></l><l><q part="F">b</q></l>', '“a ¶ b”'],
      ['open and close once for a join', '<l><q xml:id="a">a</q></l><l><q xml:id="b">b</q></l><join target="#a #b"/>', '“a ¶ b”'],
    ]);
  });
});
