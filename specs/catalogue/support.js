import { expect } from 'chai';
import { parseXmlDocument } from 'slimdom';
import { serializeXml } from 'pecia';
import { createProject } from '../support/project.js';

const TEI = 'xmlns="http://www.tei-c.org/ns/1.0" xmlns:xi="http://www.w3.org/2001/XInclude"';
const FO = 'http://www.w3.org/1999/XSL/Format';

export const description = (
  id,
  content = '',
  { shelfmark = id, identifier = '', titleStmt = '', header = '' } = {},
) =>
  `<TEI ${TEI} xml:id="${id}"><teiHeader xml:base="https://example.org/"><fileDesc>
    <titleStmt><title>Title of ${id}</title>${titleStmt}</titleStmt>
    <sourceDesc><msDesc xml:id="ms">
      <msIdentifier>${identifier}<idno>${shelfmark}</idno></msIdentifier>${content}
    </msDesc></sourceDesc></fileDesc>${header}</teiHeader></TEI>`;

export const driver = (entries = '', { front = '', body = '', back = '', header = '' } = {}) =>
  `<teiCorpus ${TEI}><teiHeader><fileDesc><titleStmt><title>A catalogue</title><author>The editors</author></titleStmt></fileDesc>
    ${header}</teiHeader><text><front>${front}</front><body>${body}</body><back>${back}</back></text>
    ${[entries].flat().join('\n')}</teiCorpus>`;

export const record = (titles, body = '') =>
  `<TEI ${TEI}><teiHeader><fileDesc><titleStmt>${titles}</titleStmt></fileDesc></teiHeader><text><body>${body}</body></text></TEI>`;

/** Settings from an object; a list stands for those switches, set to yes. */
export const settings = (values) => {
  const content = (value) =>
    Array.isArray(value) ? value.map((name) => `<${name}>yes</${name}>`).join('') : value;
  const children = Object.entries(values).map(([name, value]) => `<${name}>${content(value)}</${name}>`);
  return `<settings xmlns="local.print">${children.join('\n')}</settings>`;
};

export const BETAMASAHEFT = { profile: 'betamasaheft' };

/** Runs the catalogue pipeline on driver.xml among `files`. */
export async function runCatalogue(files, parameters = {}) {
  const project = createProject(files);
  return project.run('catalogue', { inputs: { source: ['driver.xml'] }, parameters });
}

export async function typeset(files, parameters) {
  const { ok, outputs, diagnostics } = await runCatalogue(files, parameters);
  expect(ok, diagnostics.map(({ message }) => message).join('\n')).to.equal(true);
  return { ...readFo(serializeXml(outputs.result[0].tree)), diagnostics };
}

/** The FO as a reader would see it: a line for each paragraph, and `@` for each page number. */
export function readFo(xml) {
  const document = parseXmlDocument(xml);
  const all = (name) => document.getElementsByTagNameNS(FO, name);
  const pages = all('flow').map((flow) =>
    flatten(flow)
      .replace(/[\u200B\u200E]/g, '')
      .split('\n')
      .map((line) => line.replace(/\s+/g, ' ').trim())
      .filter(Boolean),
  );
  const part = (title) => pages.find(([first]) => first === title)?.slice(1);
  return { xml, all, pages, part, lines: pages.flat() };
}

function flatten(node) {
  if (node.nodeType === 3) return node.data;
  const content = node.childNodes.map(flatten).join('');
  if (node.localName === 'marker') return '';
  if (node.localName === 'page-number-citation') return '@';
  if (node.localName === 'footnote-body') return `{${content.replace(/\s+/g, ' ').trim()}}`;
  if (node.localName === 'list-item') return `\n${content.replace(/^\n+(.*)\n+/, '$1 ')}`;
  return node.localName === 'block' ? `\n${content}\n` : content;
}

/** An FO document whose flow begins on line 3. */
export const foDocument = (flow) => `<root xmlns="${FO}"><layout-master-set>
  <simple-page-master master-name="a"><region-body/></simple-page-master></layout-master-set>
  <page-sequence master-reference="a"><flow flow-name="xsl-region-body">${flow}</flow></page-sequence></root>`;
