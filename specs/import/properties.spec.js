import { expect } from 'chai';
import fc from 'fast-check';
import { attributeOf, descendants, parseXml, serializeXml, textOf, walk } from 'pecia';
import {
  baseTextOf,
  brokenLinksOf,
  ENTRY_FILES,
  first,
  importCommentary,
  importText,
  treeOf,
} from './support.js';

const check = (numRuns, ...args) => fc.assert(fc.asyncProperty(...args), { seed: 1498, numRuns });

/** The words w0, w1…, with a line break or a blank line after some. */
const layout = fc.array(fc.constantFrom(' ', ' ', ' ', ' ', '\n', '\n\n', ' [f.1r] '), {
  minLength: 1,
  maxLength: 12,
});
const words = (start, end) =>
  Array.from({ length: end - start + 1 }, (_, index) => `w${start + index}`).join(' ');

/** Distinct runs of `count` words, each as its first and last. */
const runs = (count) =>
  fc.uniqueArray(
    fc.tuple(fc.nat(count - 1), fc.nat(3)).map(([start, more]) => [start, Math.min(start + more, count - 1)]),
    { maxLength: 5, selector: String },
  );

/** The base text between two anchors. */
function between(tree, from, to) {
  let [text, isOn] = ['', false];
  walk(first(tree, 'body'), (node) => {
    if (node.kind === 'text' && isOn) text += node.value;
    if (node.kind !== 'element') return true;
    if ([from, to].includes(`#${attributeOf(node, 'xml:id')}`)) isOn = !isOn;
    return !/^(rdg|sic|note|locus)$/.test(node.name.local);
  });
  return text.trim().replace(/\s+/g, ' ');
}

/** For each reading and rejected reading, the base text that it stands against. */
function lemmasOf(tree) {
  const pairs = [...descendants(tree, 'app'), ...descendants(tree, 'choice')].flatMap((entry) => {
    const [from, to] = ['from', 'to'].map((name) => attributeOf(entry, name));
    const body = { ...entry, name: { local: 'body' } };
    const lemma = from ? between(tree, from, to) : baseTextOf({ kind: 'document', children: [body] });
    return entry.children
      .filter(({ name }) => /^(rdg|sic)$/.test(name?.local))
      .map((reading) => [textOf(reading), lemma]);
  });
  return Object.fromEntries(pairs);
}

/** A run may fail, but only with messages that name a line. What it gives is well-formed and whole. */
function expectSound(run) {
  for (const { code, location } of run.diagnostics)
    expect(location?.line ?? code).to.match(/^(\d+|not-plain-text)$/);
  if (!run.ok) return undefined;
  const tree = parseXml(serializeXml(treeOf(run)));
  expect(brokenLinksOf(tree)).to.deep.equal([]);
  return tree;
}

const noise = (pieces, maxLength) =>
  fc
    .array(
      fc.oneof(
        { weight: 20, arbitrary: fc.constantFrom(...pieces) },
        fc.string({ unit: 'binary', maxLength: 1 }),
      ),
      { maxLength, size: 'max' },
    )
    .map((parts) => parts.join(''));

const count = (text, word) => text.split(word).length - 1;

describe('whatever the entries of a text', () => {
  const edition = layout.chain((gaps) =>
    fc.record({
      gaps: fc.constant(gaps),
      isVerse: fc.boolean(),
      spans: fc.tuple(...ENTRY_FILES.map(() => runs(gaps.length))),
      order: fc.shuffledSubarray(ENTRY_FILES, { minLength: 3 }),
    }),
  );

  it('each is tied to its words and the text stays whole, at once or kind by kind', () =>
    check(40, edition, async ({ gaps, isVerse, spans, order }) => {
      const text = gaps.map((gap, index) => `w${index}${gap}`).join('');
      const lineOf = (word) => 1 + gaps.slice(0, word).filter((gap) => gap.includes('\n')).length;
      const files = {};
      const expected = {};
      for (const [index, kind] of ENTRY_FILES.entries()) {
        files[kind] = spans[index]
          .map((span, n) => `${lineOf(span[0])} (${words(...span)}) ${kind}${n}`)
          .join('\n');
        if (kind !== 'notes')
          for (const [n, span] of spans[index].entries()) expected[kind + n] = words(...span);
      }
      const atOnce = treeOf(await importText(text, { ...files, 'is-verse': isVerse }));
      let stepwise = treeOf(await importText(text, { 'is-verse': isVerse }));
      for (const kind of order)
        stepwise = treeOf(await importText(serializeXml(stepwise), { [kind]: files[kind] }));
      for (const tree of [atOnce, stepwise]) {
        expect(baseTextOf(tree)).to.equal(words(0, gaps.length - 1));
        expect(lemmasOf(tree)).to.deep.equal(expected);
        expect(descendants(tree, 'note')).to.have.length(spans[2].length);
        expect(brokenLinksOf(tree)).to.deep.equal([]);
        // Only these may stand directly in an app or a choice.
        const inside = ['app', 'choice']
          .flatMap((name) => descendants(tree, name))
          .flatMap(({ children }) => children);
        for (const child of inside) expect(child.name?.local).to.be.oneOf(['lem', 'rdg', 'sic', 'corr']);
      }
    }));

  it('noise gives located messages or sound TEI with every word', () => {
    const text = noise(['#word ', ' ', '\n', '\r', '<p', '<p 1>', '>', '[f.', '1', '2r', ']', '&', '.'], 30);
    const entries = noise(
      ['1 (word) ', '\n1 ', '\n', ' ', '(', ')', '(word)', '[', ']', '[B]', ',', ';', '#2', 'x', '%'],
      10,
    );
    return check(100, text, fc.constantFrom(...ENTRY_FILES), entries, async (typed, kind, file) => {
      const whole = `word ${typed.replaceAll('#', ' ')}`;
      const tree = expectSound(await importText(whole, { [kind]: `1 (word) x${file}` }));
      if (!tree) return;
      const labels = descendants(tree, 'pb').map((pb) => attributeOf(pb, 'n'));
      expect(count(baseTextOf(tree) + labels, 'word')).to.equal(count(whole, 'word'));
    });
  });
});

describe('whatever the footnotes of a commentary', () => {
  it('each is tied to its words, however they nest and overlap', () =>
    check(
      40,
      layout.chain((gaps) => fc.tuple(fc.constant(gaps), runs(gaps.length))),
      async ([gaps, spans]) => {
        const marked = gaps.map((gap, word) => {
          const hash = spans.some(([start, end]) => start === word && end > word) ? '#' : '';
          const markers = spans.map(([, end], index) => (end === word ? `*${index + 1}*` : '')).join('');
          return `${hash}w${word}${markers}${gap.replace('f.', 'A ')}`;
        });
        const footnotes = spans.map((span, index) => `*${index + 1}*${words(...span)} ] r${index} B.`);
        const run = await importCommentary(`1.\n${marked.join('')}\n${footnotes.join('\n')}`);
        const tree = treeOf(run);
        expect(run.diagnostics).to.deep.equal([]);
        expect(baseTextOf(tree)).to.equal(words(0, gaps.length - 1));
        expect(lemmasOf(tree)).to.deep.equal(
          Object.fromEntries(spans.map((span, index) => [`r${index}`, words(...span)])),
        );
      },
    ));

  it('noise gives located messages or sound TEI with every word', () => {
    const text = noise(
      [' word ', ' word', 'word ', ' ', '\n', '#', '*1*', '*2*', '*', '[A 1r]', '[', ']', '.', '\\'],
      25,
    );
    const footnote = noise(
      [' word ', ' ', ']', ':', ';', ',', '.', ' A', ' B', 'om.', 'add.', 'correxi', '['],
      14,
    );
    return check(100, text, footnote, footnote, async (typed, one, two) => {
      let letter = 9;
      const notes = `*1*x ] ${one}\n*2*x ${two}`.replaceAll('word', () => `word${(++letter).toString(36)}`);
      const tree = expectSound(await importCommentary(`T\n1.\nx ${typed}\n${notes}`));
      if (!tree) return;
      expect(count(textOf(first(tree, 'body')), 'word')).to.equal(count(typed, 'word'));
      // The lemma of the second is left out of the check: only a witness that has it makes it a reading.
      const readings = notes.replace(/\n[^\]]*\]/, '').match(/word\w/g) ?? [];
      for (const word of readings) expect(serializeXml(first(tree, 'back'))).to.include(word);
    });
  });
});
