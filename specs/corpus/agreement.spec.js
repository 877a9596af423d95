import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { descendants, parseXml, serializeXml, withChildren } from 'pecia';
import { corpus } from '../support/corpus.js';
import { firstDifference, firstMissing, readOutputs } from '../support/outputs.js';
import { createProject } from '../support/project.js';

/** The profile that each edition's files call for. */
const EDITIONS = {
  aozora: 'tei',
  'bellum-alexandrinum': 'tei',
  eltec: 'tei',
  isicily: 'epidoc',
  muqtabas: 'tei',
  perseus: 'epidoc',
  schnitzler: 'tei',
  soldatenbriefe: 'tei',
  whitman: 'tei',
};

/** So much XML of each edition is compared, in whole documents or whole paragraphs. */
const SAMPLE = 60_000;

/** One document with the bodies of an edition's first files, under the declarations of the first. */
function sampleOf(edition) {
  const folder = corpus('editions', edition);
  const texts = readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith('.xml'))
    .sort()
    .map((name) => readFileSync(join(folder, name), 'utf8'))
    .filter((text) => /<TEI[\s>][^]*<body/.test(text));
  let room = SAMPLE;
  const shortened = (element) => {
    const isDivision = /^(?:body|div\d?)$/.test(element.name.local);
    if (!isDivision) room -= serializeXml(element).length;
    if (!isDivision) return element;
    return withChildren(
      element,
      element.children.map((child) => room > 0 && (child.kind === 'element' ? shortened(child) : child)),
    );
  };
  const documents = [];
  const bodies = [];
  for (const text of texts) {
    if (room <= 0) break;
    documents.push(parseXml(text));
    bodies.push(
      shortened(descendants(documents.at(-1), 'body')[0])
        .children.map(serializeXml)
        .join(''),
    );
  }
  const declarations = ['listWit', 'listBibl'].flatMap((name) => descendants(documents[0], name));
  return `<TEI xmlns="http://www.tei-c.org/ns/1.0"><teiHeader>${declarations.map(serializeXml).join('')}</teiHeader>
    <text><body>${bodies.map((body) => `<div>${body}</div>`).join('')}</body></text></TEI>`;
}

describe('every output, for public editions', () => {
  for (const [edition, profile] of Object.entries(EDITIONS)) {
    it(`has the same words and sigla for ${edition}`, async () => {
      const xml = sampleOf(edition);
      const project = createProject({ 'texts/text.xml': xml });
      const keepsStruck = profile === 'epidoc';
      const { plain, site, latex, fo, speeches } = await readOutputs(
        project,
        { profile, view: 'normalised' },
        { keepsStruck },
      );
      expect(plain.words.length).to.be.above(100);
      expect(firstDifference(site.words, plain.words), 'site').to.equal(undefined);
      expect(firstDifference(fo.words, plain.words), 'XSL-FO').to.equal(undefined);

      // LaTeX does not tell pecia's own words from the text's, and speeches have only what is spoken.
      const units = (words) => (edition === 'aozora' ? [...words.join('')] : words);
      expect(firstMissing(units(plain.words), units(latex.words)), 'LaTeX').to.equal(undefined);
      const spoken = speeches.words.filter((word) => word !== 'and' && word !== 'etc'); // spelt out from &
      expect(firstMissing(units(spoken), units(plain.words)), 'speeches').to.equal(undefined);

      if (edition === 'bellum-alexandrinum') expect(site.sigla.length).to.be.above(300);
      const parts = (text) => text.split(/[\s,;()]+/).filter(Boolean);
      for (const { apparatus } of [latex, fo]) {
        expect(firstMissing(parts(site.sigla.join(' ')), parts(apparatus)), 'sigla').to.equal(undefined);
      }
    });
  }
});
