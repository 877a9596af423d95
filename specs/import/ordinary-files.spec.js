import { expect } from 'chai';
import { serializeXml } from 'pecia';
import { textSpellings } from '../support/spellings.js';
import { baseTextOf, first, importCommentary, importText, placesOf, sketch, treeOf } from './support.js';

const text = '<p 1>\nÜber dem Café\n\n„grün“ und müde\n';
const entries = {
  variants: '1 (Café) Kaffée [Ä]\n2 (müde) mürbe [B]\n',
  rejected: '2 („grün“) grön\n1 (Über) Übér\n',
  notes: '1 (Café) Früher – später.\n2 (und) Schön.\n',
};
const commentary = 'Über Wörter\n1.\nDas #grüne Café*1* [Ä 1r].\n*1*grüne Café ] Ä: müde B.\n';

const respelled = (spell) =>
  Object.fromEntries(Object.entries(entries).map(([kind, file]) => [kind, spell(file)]));
const xmlOfRun = async (run) => serializeXml(treeOf(await run));

describe('texts and entry files as people save them', () => {
  for (const [form, spell] of Object.entries(textSpellings)) {
    it(`give the clean files' TEI with ${form}`, async () => {
      expect(await xmlOfRun(importText(spell(text), respelled(spell)))).to.equal(
        await xmlOfRun(importText(text, entries)),
      );
      expect(await xmlOfRun(importCommentary(spell(commentary)))).to.equal(
        await xmlOfRun(importCommentary(commentary)),
      );
    });

    it(`have their faults at the same place with ${form}`, async () => {
      const run = await importText(text, { notes: spell('1 (dem) A\n\n2 (grau) B') });
      expect(placesOf(run)).to.deep.equal(['lemma-not-found 3:3']);
    });
  }

  it('match decomposed accents in a lemma or in the text, which stays as it is', async () => {
    const decomposed = (file) => file.normalize('NFD');
    const clean = await xmlOfRun(importText(text, entries));
    expect((await xmlOfRun(importText(text, respelled(decomposed)))).normalize()).to.equal(clean);
    const tree = treeOf(await importText(decomposed(text), entries));
    expect(serializeXml(tree).normalize()).to.equal(clean);
    expect(baseTextOf(tree)).to.equal(decomposed('Über dem Café „grün“ und müde'));
  });

  it('pair a decomposed lemma and siglum of a footnote with the text', async () => {
    const footnotes = '*1*Café ] Ä: om. B\n*2*grüne Café dort ] Ä: om. B'.normalize('NFD');
    const tree = treeOf(await importCommentary(`T\n1.\n#grüne Café*1* dort*2* [Ä Rand]\n${footnotes}`));
    expect(sketch(first(tree, 'body'))).to.equal('T 2‹grüne 1‹Café›1 dort›2 [#Ä Rand]');
  });

  it('overlook no-break spaces and soft hyphens in a lemma', async () => {
    const tree = treeOf(
      await importText('a win\u00ADter\u00A0day', { variants: '1\u00A0(winter day) x [B]' }),
    );
    expect(sketch(first(tree, 'body'))).to.equal('a {win\u00ADter\u00A0day|B:x}');
  });
});
