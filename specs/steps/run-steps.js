import { expect } from 'chai';
import { serializeDocument, serializeXml } from 'pecia';
import { createProject } from '../support/project.js';

/** Runs steps, given as the items of a YAML list, in a new project with the given files. */
export async function runSteps(steps, files = {}, options = {}) {
  const project = createProject({ 'steps.yaml': JSON.stringify({ steps }), ...files });
  return { project, ...(await project.run('steps.yaml', options)) };
}

/** The documents that the last step gives. */
export async function documentsFrom(steps, files, options) {
  const { outputs, diagnostics } = await runSteps(steps, files, options);
  expect(diagnostics.filter(({ severity }) => severity === 'error')).to.deep.equal([]);
  return outputs.result;
}

/** The documents that the last step gives, as text, with `|` between them. */
export async function outputOf(steps, files, options) {
  return (await documentsFrom(steps, files, options)).map(show).join('|');
}

export async function failureOf(steps, files, options) {
  const { ok, diagnostics } = await runSteps(steps, files, options);
  expect(ok).to.equal(false);
  return diagnostics.find(({ severity }) => severity === 'error');
}

export function show(document) {
  if (document.kind !== 'xml') return Buffer.from(serializeDocument(document)).toString();
  return serializeXml(document.tree).replace(' xmlns:c="http://www.w3.org/ns/xproc-step"', '');
}

export const load = (href, options) => ({ load: { href, ...options } });
export const loadAll = (from = 'in') => ({ 'load-all': { from, include: '**' } });
