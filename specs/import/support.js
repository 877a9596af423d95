import { expect } from 'chai';
import { attributeOf, childElements, descendants, normalizeSpace, serializeXml, tokensOf } from 'pecia';
import { createProject } from '../support/project.js';

export const ENTRY_FILES = ['variants', 'rejected', 'notes'];

/** Runs `import-text` on a text, or on TEI. Among the options, those for entry files hold the files' content. */
export function importText(text, options = {}) {
  const source = /^<(TEI|tei:|\?xml)/.test(text) ? 'text.xml' : 'text.txt';
  const given = ENTRY_FILES.filter((kind) => options[kind] !== undefined);
  const project = createProject({ [source]: text });
  for (const kind of given) project.write(`${kind}.txt`, options[kind]);
  const parameters = { ...options, ...Object.fromEntries(given.map((kind) => [kind, `${kind}.txt`])) };
  return project.run('import-text', { inputs: [source], parameters, cache: false, jobs: 1 });
}

export function importCommentary(text, parameters = {}, files = {}) {
  const project = createProject({ 'text.txt': text, ...files });
  return project.run('import-commentary', { inputs: ['text.txt'], parameters, cache: false, jobs: 1 });
}

/** The tree of a run that must have succeeded. */
export function treeOf(run) {
  expect(run.ok, JSON.stringify(run.diagnostics, undefined, 1)).to.equal(true);
  return run.outputs.result[0].tree;
}

export const first = (tree, name) => descendants(tree, name)[0];

/** An element as XML, without its namespace and its indentation. */
export const xmlOf = (element) =>
  serializeXml(element)
    .replace(/ xmlns(:\w+)?="[^"]*"/g, '')
    .replace(/\n */g, '');

/** Each problem of a run as `code line:column`. */
export const placesOf = ({ diagnostics }) =>
  diagnostics
    .filter(({ severity }) => severity !== 'info')
    .map(({ code, location }) => `${code} ${location.line}:${location.column}`);

const sigla = (element) => (attributeOf(element, 'wit') ?? '').replaceAll('#', '');
const content = (element) => element.children.map(sketchNode).join('');

const SKETCHES = {
  app: (app) => `{${childElements(app).map(sketchNode).join('|')}}`,
  rdg: (rdg) => `${sigla(rdg)}:${content(rdg)}`,
  choice: (choice) => `⟨${childElements(choice).map(content).join('→')}⟩`,
  note: (note) => `(${[attributeOf(note, 'n'), content(note)].filter(Boolean).join(' ')})`,
  anchor(anchor) {
    const [, side, number] = /^(begin|end)_fn(\d+)$/.exec(attributeOf(anchor, 'xml:id')) ?? [];
    return { begin: `${number}‹`, end: `›${number}` }[side] ?? '^';
  },
  pb: (pb) => `[${attributeOf(pb, 'ed')} ${attributeOf(pb, 'n')}]`,
  locus: (locus) => `[${attributeOf(locus, 'target')} ${content(locus)}]`,
  gap: () => 'GAP',
  add: (add) => `+${content(add)}`,
  corr: (corr) => `${attributeOf(corr, 'type') ?? 'corr'}=${content(corr)}`,
};

function sketchNode(node) {
  if (node.kind !== 'element') return node.kind === 'text' ? node.value : '';
  return (SKETCHES[node.name.local] ?? content)(node);
}

/**
 * Markup in short: `{lemma|B:reading}`, `⟨sic→corr⟩`, `(1 note)`, `[folio 1r]`, `[#A 1r]` for a locus,
 * `3‹words›3` for the anchors of a footnote, and `^` for any other.
 */
export const sketch = (element) => normalizeSpace(sketchNode(element));

/** The words of the edited text: no variant, rejected reading, note or locus. */
export function baseTextOf(tree) {
  const read = (node) => {
    if (node.kind !== 'element') return node.kind === 'text' ? node.value : '';
    return /^(rdg|sic|note|locus)$/.test(node.name.local) ? '' : node.children.map(read).join('');
  };
  return normalizeSpace(read(first(tree, 'body')));
}

/** The pointers that lead nowhere, and the ids that occur twice. */
export function brokenLinksOf(tree) {
  const elements = descendants(tree);
  const ids = new Set();
  const broken = [];
  for (const id of elements.flatMap((element) => attributeOf(element, 'xml:id') ?? [])) {
    if (ids.has(`#${id}`)) broken.push(id);
    ids.add(`#${id}`);
  }
  const pointers = elements.flatMap((element) =>
    ['wit', 'resp', 'from', 'to', 'target'].flatMap((name) => tokensOf(attributeOf(element, name))),
  );
  return [...broken, ...pointers.filter((pointer) => !ids.has(pointer))];
}
