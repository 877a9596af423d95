import { expect } from 'chai';
import { descendants, Document, parseXml } from 'pecia';
import { markOf, plainText } from 'pecia/tei';
import { createProject } from '../support/project.js';

const shared = createProject();

export function teiFile(body, { header = '', before = '', lang } = {}) {
  const language = lang ? ` xml:lang="${lang}"` : '';
  return `<TEI xmlns="http://www.tei-c.org/ns/1.0"${language}><teiHeader>${header}</teiHeader>${before}<text><body>${body}</body></text></TEI>`;
}

/** Runs prepare-text on a body. `shown` is what a reader sees, and `words` is the plain text. */
export async function prepare(body, { header, before, lang, project = shared, ...parameters } = {}) {
  const source = Document.xml(parseXml(teiFile(body, { header, before, lang }), { uri: 'file:///text.xml' }));
  const { ok, outputs, diagnostics } = await project.run('prepare-text', {
    inputs: [source],
    parameters,
    cache: false,
  });
  expect(ok, diagnostics.map(({ message }) => message).join('\n')).to.equal(true);
  const { tree } = outputs.result[0];
  const warnings = diagnostics.filter(({ severity }) => severity === 'warning');
  return {
    tree,
    shown: shownOf(tree),
    words: plainText(tree),
    warnings,
    codes: warnings.map(({ code }) => code),
    marks: (name, mark) => descendants(tree, name).map((element) => markOf(element, mark)),
  };
}

/** Prepared TEI as text: ` ¶ ` between blocks, `⟪a note⟫`, `↵` for a kept line, and `§3 ` for a number. */
export function shownOf(tree) {
  const show = (node) => {
    if (node.kind !== 'element') return node.kind === 'text' ? node.value : '';
    const [role, number] = [markOf(node, 'role'), markOf(node, 'number')];
    const start = (markOf(node, 'line') ? '↵' : '') + (number ? `§${number} ` : '');
    const text = role === 'data' ? '' : start + node.children.map(show).join('');
    return { block: `\n${text}\n`, note: `⟪${text}⟫` }[role] ?? text;
  };
  return tree.children.map(show).join('').trim().replace(/ ?\n+/g, ' ¶ ');
}

/** One test for each row `[claim, body, what is shown, options]`; none may give a warning. */
export function itShows(rows, common = {}) {
  for (const [claim, body, expected, options] of rows) {
    it(claim, async () => {
      const { shown, codes } = await prepare(body, { ...common, ...options });
      expect([shown, codes]).to.deep.equal([expected, []]);
    });
  }
}
