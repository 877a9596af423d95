import { expect } from 'chai';
import { attributeOf, descendants, Document, parseXml, serializeXml } from 'pecia';
import { createProject } from '../support/project.js';

const NAMESPACES =
  'xmlns="http://www.tei-c.org/ns/1.0" xmlns:f="http://www.faustedition.net/ns" xmlns:pecia="urn:pecia"';
const shared = createProject();

export function transcript(body, header = '') {
  return `<TEI ${NAMESPACES}><teiHeader>${header}</teiHeader><text><body>${body}</body></text></TEI>`;
}

/** Runs a step or pipeline on a transcript with the given body. `xml` is the body of the result. */
export async function pass(name, body, { header, project = shared, ...parameters } = {}) {
  const source = Document.xml(parseXml(transcript(body, header), { uri: 'file:///witness.xml' }));
  const { ok, outputs, diagnostics } = await project.run(name, {
    inputs: [source],
    parameters,
    cache: false,
  });
  expect(ok, diagnostics.map(({ message }) => message).join('\n')).to.equal(true);
  const [result] = descendants(outputs.result[0].tree, 'body');
  const xml = serializeXml(result).replace(/^<body[^>]*>|<\/body>$/g, '');
  return { body: result, xml, diagnostics, codes: diagnostics.map(({ code }) => code) };
}

/** A transposition into the order of the given ids. */
export function transpose(ids, attributes = '') {
  const pointers = ids.split(' ').map((id) => `<ptr target="#${id}"/>`);
  return `<transpose ${attributes}>${pointers.join('')}</transpose>`;
}

const MARKS = {
  affected: ['_', '_'],
  remark: ['*', '*'],
  position: ['^', ''],
  entry: ['{', '}'],
  l: ['', '/'],
};

/** An apparatus as text: `_base text_`, `*the editor's words*`, `^2`, `{a critical entry}`, and `/` after a line. */
export function notationOf(node) {
  if (node.kind !== 'element') return node.kind === 'text' ? node.value.normalize() : '';
  const [open, close] = MARKS[node.name.local] ?? ['', ''];
  return open + node.children.map(notationOf).join('') + close;
}

export function isGenerated(node) {
  return node.kind === 'element' && /\bgenerated-text\b/.test(attributeOf(node, 'class') ?? '');
}

export function bracketsBalance(text) {
  const open = [];
  for (const [sign] of text.matchAll(/[〈〉⌜⌟]/g)) {
    if ('〈⌜'.includes(sign)) open.push(sign);
    else if (open.pop() !== (sign === '〉' ? '〈' : '⌜')) return false;
  }
  return open.length === 0;
}
