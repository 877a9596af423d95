import { expect } from 'chai';
import { childElements } from 'pecia';
import { markOf } from 'pecia/tei';
import { prepare } from './support.js';

const WITNESSES = `<listWit><witness xml:id="A"/><witness xml:id="B"/><witness xml:id="C"/>
  <witness xml:id="w4"><abbr type="siglum">D</abbr> A late copy</witness></listWit>`;
const method = (name) => `<variantEncoding method="${name}" location="internal"/>`;
const LOMBARDPRESS = (kind) => `<schemaRef n="lbp-${kind}-1.0.0"/>`;

function shown(node) {
  if (node.kind !== 'element') return node.value;
  return markOf(node, 'role') === 'data' ? '' : node.children.map(shown).join('');
}

function entriesIn(parent) {
  return childElements(parent, 'reading').length > 0 ? [parent] : childElements(parent).flatMap(entriesIn);
}

/** The words of a prepared text, and its entries as a reader sees them. */
async function prepared(body, header = '') {
  const { tree, words, codes } = await prepare(body, { header: WITNESSES + header });
  const entries = entriesIn(tree).map(shown);
  return { text: words, entries, codes };
}

const entriesOf = async (content, header) => (await prepared(`<p>the ${content} runs</p>`, header)).entries;

describe('the critical apparatus of prepared TEI', () => {
  describe('words an entry', () => {
    const cases = [
      ['<lem wit="#A">mill</lem><rdg wit="#B">rill</rdg><rdg wit="#w4">rill</rdg>', 'mill] A; rill B D'],
      ['<lem wit="#A">mill</lem><rdg wit="#B">mill</rdg><rdg wit="#C"/>', 'mill] A B; om. C'],
      ['<rdg wit="#A">mill</rdg><rdg wit="#B">rill</rdg>', 'mill] A; rill B'],
      ['<lem/><rdg wit="#B">old</rdg>', 'old post the add. B'],
      ['<lem>old grey mill by weir</lem><rdg wit="#B"/>', 'old … weir] om. B'],
      ['<lem><hi rend="italic">mill</hi></lem><rdg wit="#B">mill</rdg>', 'mill] mill (rom.) B'],
      ['<lem>mill</lem><rdg wit="#B" hand="#h2" cert="low">rill</rdg>', 'mill] rill ut vid. Bh2'],
      ['<lem>mill</lem><rdg wit="#B" cause="eye_skip"/>', 'mill] om. (eye skip) B'],
      ['<lem>mill</lem><rdg wit="#B" type="lacuna"/>', 'mill] lac. B'],
      // Scholars
      [
        '<lem source="#Ames">mill</lem><rdg wit="#A">mile</rdg><rdg resp="#Bell">rill</rdg>',
        'mill] Ames; mile A; rill Bell',
      ],
      ['<lem>mill</lem><rdg source="#Ames" cert="low">rill</rdg>', 'mill] rill dub. Ames'],
      ['<lem resp="#Ames"/><rdg wit="#A">old</rdg>', 'old] del. Ames; hab. A'],
      ['<lem wit="#A">old</lem><rdg source="#Ames"><surplus>old</surplus></rdg>', 'old] A; secl. Ames'],
      ['<rdg source="#Ames">mill</rdg><rdg source="#Bell">rill</rdg>', 'mill] Ames; rill Bell'],
      // Notes and details
      [
        '<lem>mill</lem><rdg wit="#B" xml:id="r">rill</rdg><note target="#r">, rightly</note><note>Obscure.</note>',
        'mill] rill B, rightly; Obscure.',
      ],
      [
        `<lem>mill</lem><note xml:id="a" next="#b" target="#r">perhaps</note>
        <rdg xml:id="r" type="conjecture" cert="low">rill</rdg><note xml:id="b" prev="#a" target="#r">(cf. 2)?</note>`,
        'mill] perhaps rill (cf. 2)?',
      ],
      [
        '<lem>mill</lem><rdg wit="#B #C">rill</rdg><witDetail wit="#C">in ras.</witDetail>',
        'mill] rill B C (in ras. C)',
      ],
      ['<lem>mill</lem><rdg wit="#B #C">rill</rdg><wit>B (corr.) C</wit>', 'mill] rill B (corr.) C'],
      // Groups and inner entries
      [
        `<rdgGrp><lem wit="#A">mill</lem><rdg wit="#B">myll</rdg></rdgGrp>
        <rdgGrp wit="#C"><lem>rill</lem></rdgGrp>`,
        'mill] A; myll B; rill C',
      ],
      [
        '<lem wit="#A">mill</lem><rdg wit="#B #C"><app><lem wit="#B">rill</lem><rdg wit="#C">ryll</rdg></app></rdg>',
        'mill] A; rill (B; ryll C) B C',
      ],
    ];
    for (const [content, entry] of cases) {
      it(entry, async () => expect(await entriesOf(`<app>${content}</app>`)).to.deep.equal([entry]));
    }
  });

  it('says where a witness is lost, and of which witness alone', async () => {
    const entries = await entriesOf(`<app><lem>old</lem><rdg wit="#B"><lacunaStart/></rdg></app>
      <app><lem>grey</lem><rdg wit="#C">gray</rdg></app>
      <app><lem>mill</lem><rdg wit="#B #C"><lacunaEnd wit="#B"/>rill</rdg></app>
      <app><lem>still</lem><rdg wit="#C"/></app>`);
    expect(entries).to.deep.equal([
      'old] lac. inc. B',
      'grey] gray C; def. B',
      'mill] rill B C (lac. des. B)',
      'still] om. C',
    ]);
  });

  it('counts a fragment as missing until it begins', async () => {
    const entries = await entriesOf(`<app><lem>old</lem><rdg wit="#A"/></app>
      <app><lem wit="#A #B"><witStart wit="#B"/>mill</lem><rdg wit="#C">rill</rdg></app>`);
    expect(entries).to.deep.equal(['old] om. A; def. B', 'mill] A B (inc. B); rill C']);
  });

  it('keeps the verses of a lemma', async () => {
    const { text, entries } = await prepared(
      '<lg><app><lem><l>the mill</l><l>the weir</l></lem><rdg wit="#B"><l>a rill</l><l>a well</l></rdg></app></lg>',
    );
    expect([text, entries]).to.deep.equal(['the mill\nthe weir', ['the mill the weir] a rill a well B']]);
  });

  describe('finds the lemma', () => {
    const rdg = '<rdg wit="#B">rill</rdg>';
    const listed = (attributes, lem = '') =>
      `<l n="1" xml:id="l1">the <w xml:id="w">mill</w> runs</l><listApp><app ${attributes}>${lem}${rdg}</app></listApp>`;
    const cases = [
      [
        'between two anchors',
        `<l>the <anchor xml:id="a"/>mill<anchor xml:id="b"/> runs<app from="#a" to="#b">${rdg}</app></l>`,
      ],
      ['from an anchor to the app', `<l>the <anchor xml:id="a"/>mill<app from="#a">${rdg}</app> runs</l>`],
      ['from the app to an anchor', `<l>the <app to="#b">${rdg}</app>mill<anchor xml:id="b"/> runs</l>`],
      ['in the element that from names', listed('from="#w"')],
      ['in a string-range', listed('from="#string-range(l1,4,4)"')],
      ['by its location', listed('loc="Mill 1"', '<lem>mill</lem>')],
      [
        'in the words before it',
        `<l>the mill runs<app><lem>mill</lem>${rdg}</app></l>`,
        method('location-referenced'),
      ],
    ];
    for (const [name, body, header] of cases) {
      it(name, async () => {
        const { text, entries, codes } = await prepared(body, header);
        expect([text, entries, codes]).to.deep.equal(['the mill runs', ['mill] rill B'], []]);
      });
    }

    it('from the start of the line in which the app stands', async () => {
      const { entries } = await prepared(`<l xml:id="l1">the mill <app from="#l1">${rdg}</app> runs</l>`);
      expect(entries).to.deep.equal(['the mill] rill B']);
    });

    it('or does not call a reading an addition, if the entry names none', async () => {
      expect((await prepared(listed('loc="1"'))).entries).to.deep.equal(['rill B']);
      expect(await entriesOf(`mill <app>${rdg}</app>`, method('location-referenced'))).to.deep.equal([
        'rill B',
      ]);
    });
  });

  describe('of LombardPress', () => {
    const deleted =
      '<app><lem>Mill</lem><rdg wit="#B" type="correction-deletion"><del>old</del> Mill</rdg></app>';

    it('has its formulas and lower-case lemmas, whether or not the schema is declared', async () => {
      for (const header of ['', LOMBARDPRESS('critical')])
        expect(await entriesOf(deleted, header)).to.deep.equal(['mill] old ante Mill del. B']);
    });

    it('quotes a transcription to the letter', async () => {
      expect(await entriesOf(deleted, LOMBARDPRESS('diplomatic'))).to.deep.equal([
        'Mill] old ante Mill del. B',
      ]);
    });

    it('is not that of other editions', async () => {
      const content = '<app><lem>Mill</lem><rdg wit="#B"><unclear>rill</unclear></rdg></app>';
      expect(await entriesOf(content)).to.deep.equal(['Mill] {rill} B']);
      expect(await entriesOf(content, LOMBARDPRESS('critical'))).to.deep.equal(['mill] rill ut vid. B']);
    });
  });
});
