import { expect } from 'chai';
import { serializeDocument, serializeXml } from 'pecia';
import { createProject } from '../support/project.js';

const NAMESPACES =
  'xmlns:p="http://www.w3.org/ns/xproc" xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:e="urn:edition"';
const ROOT = `${NAMESPACES} version="3.1" exclude-inline-prefixes="#all"`;

export const RESULT = '<p:output port="result" sequence="true"/>';

/** The body starts on line 2. */
export const pipeline = (body, attributes = '') =>
  `<p:declare-step ${ROOT} ${attributes}>\n${body}</p:declare-step>`;

export const library = (body) => `<p:library ${ROOT}>\n${body}</p:library>`;

/** A step that gives the inline content. */
export const give = (content, attributes = '') =>
  `<p:identity ${attributes}><p:with-input>${content}</p:with-input></p:identity>`;

export const declare = (type, body, attributes = '') =>
  `<p:declare-step type="${type}" ${attributes}>${RESULT}${body}</p:declare-step>`;

export function runXProc(body, { files, ...options } = {}) {
  return createProject({ 'main.xpl': pipeline(body), ...files }).run('main.xpl', {
    cache: false,
    ...options,
  });
}

/** The documents on the port `result`, as text, with `|` between them. */
export async function outputOf(body, options) {
  const { outputs, diagnostics } = await runXProc(body, options);
  expect(diagnostics.filter(({ severity }) => severity === 'error')).to.deep.equal([]);
  return outputs.result
    .map((each) => (each.kind === 'xml' ? serializeXml(each.tree) : Buffer.from(serializeDocument(each))))
    .join('|');
}

export async function failureOf(body, options) {
  const { ok, diagnostics } = await runXProc(body, options);
  expect(ok).to.equal(false);
  return diagnostics.find(({ severity }) => severity === 'error');
}

/** The text of an expression's value. */
export function valueOf(expression, options) {
  return outputOf(RESULT + give(`<p:inline content-type="text/plain">{${expression}}</p:inline>`), options);
}
