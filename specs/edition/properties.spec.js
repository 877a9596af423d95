import { expect } from 'chai';
import fc from 'fast-check';
import { descendants, textOf, walk } from 'pecia';
import { bracketsBalance, isGenerated, pass, transpose } from './support.js';

const settings = { seed: 1832, numRuns: 40 };

/** A passage is its markup, and what it reads as in its first and last state. */
const passage = (xml, first, last) => ({ xml, first, last });
const joined = (parts) =>
  passage(...['xml', 'first', 'last'].map((key) => parts.map((part) => part[key]).join('')));

const { sequence: revised } = fc.letrec((tie) => ({
  sequence: fc.array(tie('part'), { maxLength: 3 }).map(joined),
  part: fc.oneof(
    { maxDepth: 4 },
    fc.stringMatching(/^[a-z]{1,3}$/).map((word) => passage(word, word, word)),
    tie('sequence').map(({ xml, first, last }) => passage(`<hi>${xml}</hi>`, first, last)),
    tie('sequence').map(({ xml, last }) => passage(`<add>${xml}</add>`, '', last)),
    tie('sequence').map(({ xml, first }) => passage(`<del>${xml}</del>`, first, '')),
    tie('sequence').map(({ xml, first, last }) =>
      passage(`<del><restore>${xml}</restore></del>`, first, last),
    ),
    fc
      .tuple(tie('sequence'), tie('sequence'))
      .filter(([old]) => !old.xml.includes('<restore>'))
      .map(([old, fresh]) =>
        passage(`<subst> <del>${old.xml}</del> <add>${fresh.xml}</add> </subst>`, old.first, fresh.last),
      ),
  ),
}));

/** Lines of distinct words, in markup whose pointers lead anywhere or nowhere. */
function tangle(wrappers, markers) {
  const id = fc.integer({ min: 0, max: 11 }).map((n) => `i${n}`);
  const pointing = [
    fc.array(id, { minLength: 2, maxLength: 3 }).map((ids) => transpose(ids.join(' '))),
    ...markers.map((marker) => id.map((target) => `<${marker} spanTo="#${target}"/>`)),
  ];
  const { nodes } = fc.letrec((tie) => ({
    nodes: fc.array(tie('node'), { minLength: 1, maxLength: 4 }).map((parts) => parts.join('')),
    node: fc.oneof({ maxDepth: 3 }, fc.constant('WORD'), ...pointing, {
      weight: 3,
      arbitrary: fc
        .tuple(fc.constantFrom(...wrappers), tie('nodes'))
        .map(([name, content]) => `<${name} ID>WORD${content}</${name}>`),
    }),
  }));
  return fc.array(nodes, { minLength: 1, maxLength: 4 }).map((lines) => {
    const count = { words: 0, ids: 0 };
    return lines
      .map((line) => `<l ID>${line}</l>`)
      .join('')
      .replaceAll('WORD', () => `w${count.words++};`)
      .replaceAll('ID', () => `xml:id="i${count.ids++}"`);
  });
}

const wordsIn = (text) => (text.match(/w\d+;/g) ?? []).sort();

describe('any genetic markup', () => {
  it('gives the states that it was built from', () =>
    fc.assert(
      fc.asyncProperty(revised, async ({ xml, first, last }) => {
        expect(textOf((await pass('apply-edits', xml)).body)).to.equal(last);
        expect(textOf((await pass('apply-edits', xml, { state: 'first' })).body)).to.equal(first);
      }),
      settings,
    ));

  it('loses and repeats no word unless it deletes', () =>
    fc.assert(
      fc.asyncProperty(tangle(['seg', 'add', 'l'], ['addSpan']), async (xml) => {
        expect(wordsIn(textOf((await pass('apply-edits', xml)).body))).to.deep.equal(wordsIn(xml));
      }),
      settings,
    ));

  it('has an apparatus with every word once, and with the brackets of each line closed', () =>
    fc.assert(
      fc.asyncProperty(
        tangle(['seg', 'add', 'del', 'subst', 'restore', 'l'], ['addSpan', 'delSpan']),
        async (xml) => {
          const { body } = await pass('mark-changes', xml);
          let text = '';
          walk(body, (node) => (node.kind === 'text' ? (text += node.value) : !isGenerated(node)));
          expect(wordsIn(text)).to.deep.equal(wordsIn(xml));
          expect(
            descendants(body, 'l')
              .map(textOf)
              .filter((line) => !bracketsBalance(line)),
          ).to.deep.equal([]);
        },
      ),
      settings,
    ));
});
