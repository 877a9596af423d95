import { expect } from 'chai';
import { serializeXml } from 'pecia';
import { createProject } from '../support/project.js';

export const NAMESPACES =
  `xmlns:p="http://www.w3.org/ns/xproc" xmlns:c="http://www.w3.org/ns/xproc-step" xmlns:ex="urn:example"
  xmlns:cx="http://xmlcalabash.com/ns/extensions" xmlns:pxp="http://exproc.org/proposed/steps"
  xmlns:pxf="http://exproc.org/proposed/steps/file" xmlns:cxf="http://xmlcalabash.com/ns/extensions/fileutils"
  xmlns:pos="http://exproc.org/proposed/steps/os"`.replaceAll('\n', '');

export function declareStep(content, attributes = 'version="1.0"') {
  return `<p:declare-step ${NAMESPACES} name="main" exclude-inline-prefixes="#all" ${attributes}>${content}</p:declare-step>`;
}

export const pipeline = (content) => declareStep(`<p:output port="result" sequence="true"/>${content}`);
export const inline = (xml) => `<p:inline>${xml}</p:inline>`;
export const pipe = (step, port = 'result') => `<p:pipe step="${step}" port="${port}"/>`;
export const input = (port, connections) => `<p:input port="${port}">${connections}</p:input>`;

/** A step that gives what the connections read. */
export const read = (connections, name) =>
  `<p:identity ${name ? `name="${name}"` : ''}>${input('source', connections)}</p:identity>`;

export const give = (xml, name) => read(inline(xml), name);

/** A step that gives `<v is="…"/>` with the value of an expression. */
export const show = (select, connections = '') => `<p:add-attribute match="/*" attribute-name="is">
  ${input('source', inline('<v/>'))}<p:with-option name="attribute-value" select="${select}">${connections}</p:with-option>
</p:add-attribute>`;

export const stylesheet = (content) =>
  input(
    'stylesheet',
    inline(
      `<xsl:stylesheet version="2.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">${content}</xsl:stylesheet>`,
    ),
  );

/** Runs a pipeline. `xml` is its result without namespace declarations, and with the project's URI as `~/`. */
export async function attempt(main, files = {}, options = {}) {
  const project = createProject({ ...files, 'main.xpl': main });
  const result = await project.run('main.xpl', { jobs: 1, cache: false, ...options });
  const xml = (result.outputs.result ?? [])
    .map((document) => serializeXml(document.tree))
    .join('')
    .replace(/ xmlns(:\w+)?="[^"]*"/g, '')
    .replace(/file:[^"< ]*\/project-\w+\//g, '~/');
  return { ...result, xml, project, error: result.diagnostics.find(({ severity }) => severity === 'error') };
}

export async function succeed(main, files, options) {
  const result = await attempt(main, files, options);
  expect(result.error, JSON.stringify(result.error)).to.equal(undefined);
  return result;
}

/** The result of some steps. */
export async function resultOf(steps, files, options) {
  return (await succeed(pipeline(steps), files, options)).xml;
}

export async function errorOf(steps, files) {
  return (await attempt(pipeline(steps), files)).error;
}
