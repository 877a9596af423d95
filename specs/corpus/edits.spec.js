import { readdirSync, readFileSync } from 'node:fs';
import { expect } from 'chai';
import { attributeOf, childElements, descendants, isTei, parseXml, rootElement, textOf, walk } from 'pecia';
import { bracketsBalance, isGenerated } from '../edition/support.js';
import { corpus } from '../support/corpus.js';
import { createProject } from '../support/project.js';

const expected = (...path) => readFileSync(corpus('faust/expected', ...path), 'utf8');
const normalized = (node) =>
  node
    ? textOf(node)
        .replace(/[ \t\r\n]+/g, ' ')
        .replace(/^ | $/g, '')
    : '';
const textIn = (document) => childElements(rootElement(document), 'text')[0];
const rowsOf = (text) => (text ? descendants(text, 'l') : []).map(normalized);

/** Where the reference is wrong: for each witness, its words and the right ones. */
const CORRECTIONS = {
  '2_H': [['Hellas imer', 'Hellas immer']],
  '2_I_H.28': [['Das Doppel-Flügelpaar', 'Das doppelt Flügelpaar']],
  '2_II_H.18': [['Wir reichen nicht', 'Wir reichen nicht hinauf']],
  '2_II_H.71': [['Stumm gesch', 'Leise gesch']],
  '2_III_H.2_1': [
    ['gegrüßt seyd Gegrüßet', 'Gegrüßet seyd mir'],
    ['Herab Eurotas rollt', 'Herab Eurotas sich rollt'],
    ['das Auf geht mir', 'das Herz geht mir Auf'],
    ['Ging auf einmal', 'auf einmal Ging'],
    ['lob ich deshalb', 'belob’ ich d’rum'],
    ['innen mit', 'innen in'],
  ],
  '2_III_H.3a_2': [['was sich Wunderlich ', 'was sich Wunderlichs ']],
  '2_IV_H.11': [['ist sie uns gelungen', 'ist sie uns gelungen;']],
};

const corrected = (text, token) =>
  (CORRECTIONS[token] ?? []).reduce((each, [wrong, right]) => each.replace(wrong, right), text);

/** A tree without its comments, with attributes in a fixed order. */
function canonical(node) {
  if (node.kind !== 'element') return node.kind === 'text' ? node.value : '';
  const attributes = node.attributes.map(({ name, value }) => ` ${name.local}="${value}"`).sort();
  return `<${node.name.local}${attributes.join('')}>${node.children.map(canonical).join('')}</>`;
}

describe('the witnesses of the Faust edition', () => {
  const project = createProject({
    'apparatus.yaml': `
      options: { source: { type: path, required: true } }
      steps:
        - collect-witnesses: { source: '{$source}', profile: faust }
        - for-each: { steps: [mark-changes: { profile: faust }] }`,
  });
  const parameters = () => ({ source: corpus('faust/xml'), profile: 'faust' });
  const sourceOf = ({ transcript }) => corpus('faust/xml', transcript);
  let list;
  before(() => (list = JSON.parse(expected('transcripts.json'))));

  it('are listed as the reference lists them', async () => {
    const { outputs, diagnostics } = await project.run('collect-witnesses', { parameters: parameters() });
    const found = outputs.result.map((document) => {
      const {
        description: metadata,
        transcript,
        uri,
        type,
        sigil,
        token: sigilToken,
        idnos,
      } = document.property('witness');
      return { metadata, transcript, uri, type, sigil, sigilToken, idnos };
    });
    expect(found).to.have.length(451).and.deep.equal(list);
    expect(diagnostics.map(({ code }) => code)).to.deep.equal(['no-transcript', 'no-transcript']);
  });

  it("have the reference's text and lines, but for the corrections", async () => {
    const faulty = expected('reference-faults.tsv').match(/^[^\t]+/gm);
    expect(faulty).to.include.members(Object.keys(CORRECTIONS));
    expect((await project.run('emend', { parameters: parameters() })).ok).to.equal(true);
    for (const { sigilToken: token } of list) {
      const text = textIn(parseXml(project.read(`target/emended/${token}.xml`)));
      expect(`${normalized(text)}\n`, token).to.equal(corrected(expected('text', `${token}.txt`), token));
      const rows = expected('lines', `${token}.tsv`).replace(/^[^\t\n]*\t/gm, '');
      expect(
        rowsOf(text)
          .map((row) => `${row}\n`)
          .join(''),
        token,
      ).to.equal(corrected(rows, token));
    }
  });

  it("have the reference's markup where it gives a whole result", async () => {
    const given = readdirSync(corpus('faust/expected/apply-edits'));
    const sound = list.filter(
      ({ sigilToken: token }) => given.includes(`${token}.xml`) && !CORRECTIONS[token],
    );
    expect(sound).to.have.length(20);
    for (const witness of sound) {
      const { outputs } = await project.run('apply-edits', {
        inputs: [sourceOf(witness)],
        parameters: { profile: 'faust' },
      });
      const reference = parseXml(expected('apply-edits', `${witness.sigilToken}.xml`));
      expect(canonical(rootElement(outputs.result[0].tree)), witness.sigil).to.equal(
        canonical(rootElement(reference)),
      );
    }
  });

  it('have an apparatus with every added and deleted word, in which each line closes its brackets', async () => {
    const { outputs } = await project.run('apparatus.yaml', { parameters: parameters() });
    expect(outputs.result).to.have.length(list.length);
    for (const [index, witness] of list.entries()) {
      const source = textIn(parseXml(readFileSync(sourceOf(witness), 'utf8')));
      const apparatus = textIn(outputs.result[index].tree);
      if (!source) continue;
      expect(missingFrom(apparatus, source), witness.sigil).to.deep.equal([]);
      const blocks = descendants(apparatus).filter((element) =>
        isTei(element, 'l', 'p', 'stage', 'speaker', 'div'),
      );
      expect(
        [apparatus, ...blocks].map(signsIn).filter((signs) => !bracketsBalance(signs)),
        witness.sigil,
      ).to.deep.equal([]);
    }
  });
});

describe('a critical apparatus', () => {
  for (const folder of ['lombardpress/critical', 'lombardpress/invented', 'exegis/documents']) {
    it(`holds every word of every reading in ${folder}`, async () => {
      const files = readdirSync(corpus(folder)).filter((name) => name.endsWith('.xml'));
      let entries = 0;
      for (const name of files) {
        const { outputs } = await createProject().run('mark-readings', { inputs: [corpus(folder, name)] });
        const [source, marked] = [
          textIn(parseXml(readFileSync(corpus(folder, name), 'utf8'))),
          textIn(outputs.result[0].tree),
        ];
        const shown = descendants(marked, 'entry').map(textOf);
        const everything = textOf(marked);
        const words = descendants(source, 'rdg').flatMap(wordsIn);
        expect(
          words.filter((word) => !everything.includes(word)),
          name,
        ).to.deep.equal([]);
        expect(shown.length, name).to.equal(descendants(source, 'app').length);
        entries += shown.length;
      }
      expect(entries).to.be.above(0);
    });
  }
});

/** The words of each text node, apart from those that pecia has generated. */
function wordsIn(element) {
  const words = [];
  walk(element, (node) => {
    if (node.kind === 'text') words.push(...(node.value.match(/[^ \t\r\n]+/g) ?? []));
    return !isGenerated(node);
  });
  return words;
}

/** The characters that the source has more often than its apparatus, and the words that the apparatus lacks. */
function missingFrom(apparatus, source) {
  const alternatives = descendants(apparatus, 'alternative').map((each) => attributeOf(each, 'title') ?? '');
  const shown = [...wordsIn(apparatus), ...alternatives].join('');
  const counts = new Map();
  for (const character of shown) counts.set(character, (counts.get(character) ?? 0) + 1);
  const scarce = [...wordsIn(source).join('')].filter((character) => {
    counts.set(character, (counts.get(character) ?? 0) - 1);
    return counts.get(character) < 0;
  });
  const changed = descendants(source).filter((element) => isTei(element, 'add', 'del'));
  return [...scarce, ...[...new Set(changed.flatMap(wordsIn))].filter((word) => !shown.includes(word))];
}

function signsIn(element) {
  return descendants(element, 'sign')
    .flatMap(({ children }) => children.filter((child) => child.kind === 'text'))
    .map(textOf)
    .join('');
}
