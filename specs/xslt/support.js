import { expect } from 'chai';
import { show } from '../steps/run-steps.js';
import { createProject } from '../support/project.js';

/** A stylesheet whose first declaration stands on line 2. */
export function stylesheet(declarations, attributes = '') {
  const namespaces =
    'xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:pecia="urn:pecia"';
  return `<xsl:stylesheet version="3.0" ${namespaces} exclude-result-prefixes="#all" ${attributes}>\n${declarations}</xsl:stylesheet>`;
}

export const onRoot = (body) => stylesheet(`<xsl:template match="/">${body}</xsl:template>`);

/** A project whose pipeline `page.yaml` applies `page.xsl` to `letter.xml`. */
export function xsltProject(files, options = {}) {
  const steps = [
    { load: { href: 'letter.xml' } },
    { xslt: { stylesheet: 'page.xsl', ...options }, name: 'page' },
  ];
  const outputs = {
    result: { type: 'any*', from: 'result@page', primary: true },
    secondary: { type: 'any*', from: 'secondary@page' },
  };
  const project = createProject({
    'page.yaml': JSON.stringify({ outputs, steps }),
    'letter.xml': '<letter>\n  <salute>Salve</salute>\n</letter>',
    ...files,
  });
  const build = (settings) => project.run('page.yaml', settings);
  return {
    ...project,
    build,
    async result(settings) {
      const { outputs, diagnostics } = await build(settings);
      expect(diagnostics.filter(({ severity }) => severity === 'error')).to.deep.equal([]);
      return outputs.result.map(show).join('|');
    },
    async failure(settings) {
      const { ok, diagnostics } = await build(settings);
      expect(ok).to.equal(false);
      return diagnostics.find(({ severity }) => severity === 'error');
    },
  };
}

/** `file:line` of a diagnostic. */
export const placeOf = ({ location }) => `${location.uri.replace(/.*\//, '')}:${location.line}`;
