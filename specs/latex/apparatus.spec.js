import { expect } from 'chai';
import { attempt, entriesOf, latexOf, lombardPress, paragraphsOf } from './support.js';

const app = (lem, ...readings) =>
  `<app>${lem.startsWith('<lem') ? lem : `<lem>${lem}</lem>`}${readings.join('')}</app>`;
const rdg = (content, type, more = '') =>
  `<rdg wit="#A" ${type ? `type="${type}"` : ''} ${more}>${content}</rdg>`;
const subst = (del, add) => `<subst><del>${del}</del><add>${add}</add></subst>`;
const NOTHING = '<lem n="aqua"/>';

const entries = async (content, parameters) =>
  entriesOf(await latexOf(lombardPress(`<p>Ecce aqua ${content} fluit.</p>`), parameters));

describe('the critical apparatus of a LombardPress text in LaTeX', () => {
  describe('has a formula for each reading', () => {
    const cases = [
      ['unda', rdg('onda'), 'unda] onda A'],
      ['unda', rdg(''), 'unda] om. A'],
      ['unda', rdg('<gap/>'), 'unda] illegibilis A'],
      ['unda', rdg('un<gap/>'), 'unda] un⟨illegibilis⟩ A'],
      ['unda', rdg('<gap reason="omission"/>'), 'unda] om. A'],
      ['unda', rdg('<space extent="5" unit="characters"/>'), 'unda] vac. 5 litt. A'],
      ['unda', rdg('', 'variation-absent', 'cause="homeoteleuton"'), 'unda] om. A (hom.)'],
      [NOTHING, rdg('clara'), 'clara post aqua A'],
      ['<lem/>', rdg('clara', 'variation-present'), 'clara post aqua A'],
      [NOTHING, rdg('aqua', 'variation-present', 'cause="repetition"'), 'aqua iter. A'],
      ['unda alta', rdg('alta unda', 'variation-inversion'), 'unda alta] inv. A'],
      [
        'unda alta',
        rdg('<seg>alta</seg><seg>unda</seg>', 'variation-inversion'),
        'unda alta] alta ante unda scr. A',
      ],
      [
        'a',
        rdg('<choice><seg>a</seg><seg>b</seg><seg>c</seg></choice>', 'variation-choice'),
        'a] a, b et c A',
      ],
      [
        'unda',
        rdg('<add place="top-margin" hand="#A2">unda</add>', 'correction-addition'),
        'unda] in marg. A^A2',
      ],
      ['unda', rdg('<add>unda</add>', 'correction-addition'), 'unda] add. A'],
      [NOTHING, rdg('<add place="above">iam</add>', 'correction-addition'), 'iam post aqua sup. lin. A'],
      [NOTHING, rdg('<del>iam</del>', 'correction-deletion'), 'iam post aqua del. A'],
      ['unda', rdg('<del>unda</del>', 'correction-deletion'), 'unda] del. A'],
      ['unda', rdg('<del>iam</del> unda', 'correction-deletion'), 'unda] iam ante unda del. A'],
      ['unda', rdg(subst('onda', 'unda'), 'correction-substitution'), 'unda] onda a.c. A'],
      ['unda', rdg(`${subst('o', 'u')}nda`, 'correction-substitution'), 'unda] onda a.c. A'],
      [NOTHING, rdg(subst('tam', 'iam'), 'correction-substitution'), 'iam post aqua corr. ex tam A'],
      [
        'a b',
        rdg(subst('<seg n="2">b</seg> <seg n="1">a</seg>', 'a b'), 'correction-transposition'),
        'a b] a ante b transp. A',
      ],
      ['a b', rdg(subst('b a', 'a b'), 'correction-transposition'), 'a b] inv. a.c. A'],
      ['a b', rdg(subst('a b', 'b a'), 'correction-transposition'), 'a b] b a corr. ex a b A'],
      [NOTHING, rdg('<del><add>iam</add></del>', 'deletion-of-addition'), 'iam post aqua add. et del. A'],
      ['unda', rdg('<del><del>onda</del></del>', 'deletion-of-deletion'), 'unda] ⟦onda⟧ del. et scr. A'],
      [
        'a',
        rdg(`<del>${subst('a', 'b')}</del>`, 'deletion-of-substitution'),
        'a] b corr. ex a et deinde correctionem revocavit A',
      ],
      [
        'a',
        rdg(subst('<add>b</add>', 'a'), 'substitution-of-addition'),
        'a] \\b/ add. et del. et deinde a scr. A',
      ],
      [
        NOTHING,
        '<rdg type="conjecture-supplied" source="#N"><supplied>iam</supplied></rdg>',
        'iam post aqua suppl. N',
      ],
      ['unda', '<rdg type="conjecture-removed" source="#N"><surplus>unda</surplus></rdg>', 'unda] secl. N'],
      [
        '<lem type="conjecture-corrected" source="#N"><corr>unda</corr></lem>',
        rdg('onda'),
        'unda] coni. N; onda A',
      ],
      ['<lem type="conjecture-corrected"><corr>unda</corr></lem>', rdg('onda'), 'unda] onda A'],
      ['unda', rdg('', 'om.'), 'unda] om. A'],
      ['unda', rdg('<add>iam</add>', 'add.'), 'unda] iam add. A'],
      ['unda', rdg('unda <add>iam</add>', 'add.'), 'unda] unda iam A'],
      ['<lem/>', rdg('nota', 'marginalNote'), 'nota post aqua in marg. A'],
      ['unda', rdg('<corr><del>iam</del></corr>', 'corrDeletion'), 'unda] iam add. sed del. A'],
      ['unda', rdg('<del>f</del>unda', 'corr.'), 'unda] unda corr. ex funda A'],
      ['unda', `<rdg><corr type="conjecture">unda</corr></rdg>${rdg('onda')}`, 'unda] coni.; onda A'],
      ['unda', rdg('<unclear>onda</unclear>'), 'unda] onda ut vid. A'],
      [
        'unda',
        `${rdg('onda', '', 'cert="high"')}<witDetail wit="#A">in ras.</witDetail>`,
        'unda] onda certe in ras. A',
      ],
      [
        'unda',
        `${rdg('onda')}<witDetail wit="#B">deest</witDetail><note>Dubium.</note>`,
        'unda] onda A; deest B; Dubium.',
      ],
      ['unda', rdg('on<pb ed="#A" n="3-v" break="no"/>da'), 'unda] on|da A (3v)'],
    ];
    let printed;
    before(async () => {
      printed = entriesOf(
        await latexOf(
          lombardPress(cases.map(([lem, reading]) => `<p>aqua ${app(lem, reading)}</p>`).join('')),
        ),
      );
    });
    cases.forEach(([, , entry], index) => it(entry, () => expect(printed[index]).to.equal(entry)));
  });

  it('shortens a lemma of five words, and lowers all but names', async () => {
    const content = [
      app('Unda <name>Rheni</name> alta nimis', rdg('')),
      app('Una duae tres quattuor quinque', rdg('')),
      `<name>${app('Tiberis', rdg('Tybris'))}</name>`,
    ];
    expect(await entries(content.join(' '))).to.deep.equal([
      'unda Rheni alta nimis] om. A',
      'una … quinque] om. A',
      'Tiberis] Tybris A',
    ]);
  });

  it('keeps a variant that differs in case alone, and drops an entry that has nothing to say', async () => {
    expect(await entries(`${app('Deus', rdg('deus'))} ${app('est', rdg('est'))}`)).to.deep.equal([
      'Deus] deus A',
    ]);
  });

  it('gives nested entries, the outer first and free of the inner readings', async () => {
    expect(await entries(app(`unda ${app('alta', rdg('arta'))}`, rdg('')))).to.deep.equal([
      'unda alta] om. A',
      'alta] arta A',
    ]);
  });

  it('lists agreeing witnesses in a positive apparatus', async () => {
    const content = `${app('<lem wit="#B">unda</lem>', rdg('unda'), '<rdg wit="#C">onda</rdg>')} ${app('a', rdg('b'))}`;
    expect(await entries(content, { 'positive-apparatus': 'YES' })).to.deep.equal([
      'unda] B; A; onda C',
      'a] b A',
    ]);
  });

  it('takes the first reading as the text where there is no lem', async () => {
    expect(await entries(`<app><rdgGrp>${rdg('unda')}<rdg wit="#B">onda</rdg></rdgGrp></app>`)).to.deep.equal(
      ['unda] A; onda B'],
    );
  });

  it('reports what a correction replaced', async () => {
    expect(await entries('<choice><sic>onda</sic><corr>unda</corr></choice>')).to.deep.equal([
      'unda] onda ms',
    ]);
  });

  it('keeps the word when it leaves out a spelling variant, or the whole apparatus', async () => {
    const body = `<p>${app('caelum', rdg('celum', 'variation-orthography'))} <cit><quote>lucet</quote><bibl>Ps.</bibl></cit></p>`;
    for (const parameters of [
      { 'ignore-spelling-variants': 'yes' },
      { 'create-critical-apparatus': 'false' },
    ]) {
      const latex = await latexOf(body, parameters);
      expect([paragraphsOf(latex), entriesOf(latex), entriesOf(latex, 'A')]).to.deep.equal([
        ['caelum “lucet”'],
        [],
        ['Ps.'],
      ]);
    }
  });

  it('numbers and separates readings as asked, in the language asked', async () => {
    const parameters = {
      'apparatus-numbering': '1',
      'app-entry-separator': ' &',
      'apparatus-language': 'en',
    };
    expect(await entries(app('a', rdg('b'), rdg('')), parameters)).to.deep.equal([
      'a] b A n1 & omitted A n2',
    ]);
  });

  it('takes terms from a localisation file', async () => {
    const files = {
      'terms.xml':
        '<localisation><language code="la"><term key="omitted">deest</term></language></localisation>',
    };
    const latex = await latexOf(`<p>${app('a', rdg(''))}</p>`, { 'localisation-file': 'terms.xml' }, files);
    expect(entriesOf(latex)).to.deep.equal(['a] deest A']);
  });

  it('moves notes after the text, or leaves them out', async () => {
    const body = lombardPress(`<p>${app('a', rdg('b'), '<note>Dubium.</note>')}</p>`);
    const apart = await latexOf(body, { 'app-notes-in-separate-apparatus': 'yes' });
    expect(entriesOf(apart)).to.deep.equal(['a] b A']);
    expect(apart.split('Critical apparatus notes')[1]).to.include('{a] Dubium.}');
    expect(await latexOf(body, { 'include-app-notes': 'no' })).not.to.include('Dubium');
  });

  it('warns of a misspelt type, with its line', async () => {
    const { diagnostics } = await attempt(`<p>\n${app('a', rdg('', 'variation-absnet'))}</p>`);
    expect(diagnostics).to.have.length(1);
    expect(diagnostics[0]).to.include({
      code: 'unknown-reading-type',
      help: 'did you mean "variation-absent"?',
    });
    expect(diagnostics[0].location.line).to.equal(4);
  });

  it('has TeX count a repeated lemma, comparing whole phrases across the lines of the file', async () => {
    const latex = await latexOf(
      `<p>et aqua\n${app('et', rdg('at'))} ${app('terra', rdg(''))} ${app('et aqua', rdg(''))}</p>`,
    );
    const ordinals = [...latex.matchAll(/\\lemma\{([^\\{}]+)\\peciaOrdinal\{(.*?)\}\{(.*?)\}\{(.*?)\}/g)];
    expect(ordinals.map((match) => match.slice(1).join('|').replace(/\w+:w/g, ''))).to.deep.equal([
      'et|2|0|4',
      'et aqua|4|0|',
    ]);
  });

  it('joins entries that are chained across paragraphs', async () => {
    const latex = await latexOf(`<p><app xml:id="a" next="#b"><lem>una duae tres</lem>${rdg('')}</app></p>
      <p><app xml:id="b" prev="#a"><lem>quattuor quinque</lem>${rdg('')}</app> sex</p>`);
    expect(entriesOf(latex)).to.deep.equal(['una … quinque] om. A']);
    expect(paragraphsOf(latex)).to.deep.equal(['una duae tres', 'quattuor quinque sex']);
    const [, start] = /\\xxref\{(.*?):start\}\{b:end\}/.exec(latex);
    expect(latex).to.include(`\\edlabelS{${start}}una`);
  });

  describe('in double-end-point encoding', () => {
    const repeating = (body) =>
      lombardPress(body, { encoding: '<variantEncoding method="double-end-point"/>' });

    it('prints once the words that a lemma repeats', async () => {
      const latex = await latexOf(
        repeating(`<p>Ecce <name>Rhenus</name> flu<lb ed="#A"/>it,${app('Rhenus fluit', rdg(''))} et in
          mare magnum tandem cadit.${app('et in . . . cadit', rdg('sed'))}</p>`),
      );
      expect(paragraphsOf(latex)).to.deep.equal(['Ecce Rhenus fluit, et in mare magnum tandem cadit.']);
      expect(entriesOf(latex)).to.deep.equal(['Rhenus fluit] om. A', 'et … cadit] sed A']);
    });

    it('reports a lemma that repeats nothing, and loses no word', async () => {
      const { latex, codes } = await attempt(
        repeating(`<p>Ecce ${app('Rhenus', rdg(''))} hic${app('ibi', rdg(''))}</p>`),
      );
      expect(codes).to.deep.equal(['lemma-not-found', 'lemma-not-found']);
      expect(paragraphsOf(latex)).to.deep.equal(['Ecce Rhenus hic']);
      expect(entriesOf(latex)).to.deep.equal(['rhenus] om. A', 'ibi] om. A']);
    });

    it('follows from and to, even where lemmas overlap', async () => {
      const latex =
        await latexOf(`<p><anchor xml:id="a"/>una <anchor xml:id="b"/>duae<anchor xml:id="c"/> tres<anchor xml:id="d"/></p>
        <listApp><app from="#a" to="#c">${rdg('x')}</app><app from="#b" to="#d">${rdg('y')}</app></listApp>`);
      expect(paragraphsOf(latex)).to.deep.equal(['una duae tres']);
      expect(entriesOf(latex)).to.deep.equal(['una duae] x A', 'duae tres] y A']);
    });
  });
});

describe('the apparatus of sources in LaTeX', () => {
  const body = `<p>Ait <cit> <quote> Una duae tres quattuor quinque </quote> <bibl><name>Auctor</name>, I.</bibl><note>Fere.</note> </cit>,
    <cit><ref>alibi</ref><bibl/></cit>.</p>`;

  it('has an entry for each cit that names a source', async () => {
    const latex = await latexOf(body);
    expect(paragraphsOf(latex)).to.deep.equal(['Ait “Una duae tres quattuor quinque”, alibi.']);
    expect(entriesOf(latex, 'A')).to.deep.equal(['Auctor, I. Fere.']);
  });

  it('can begin it with the quotation', async () => {
    const latex = await latexOf(lombardPress(body), { 'app-fontium-quote': 'yes' });
    expect(entriesOf(latex, 'A')).to.deep.equal(['una … quinque] Auctor, I. Fere.']);
  });
});
