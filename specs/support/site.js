import { readPage } from './html.js';
import { createProject } from './project.js';

/** A TEI document with the given content of its body. */
export const witness = (body, { title = 'A play', language = 'en' } = {}) =>
  `<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:lang="${language}"><teiHeader><fileDesc><titleStmt><title>${title}</title>` +
  `</titleStmt></fileDesc></teiHeader><text><body>${body}</body></text></TEI>`;

/** Builds the site of some witnesses, given as bodies by their names. */
export async function buildSite(bodies, parameters = {}, files = {}) {
  const texts = Object.entries(bodies).map(([name, body]) => [`texts/${name}.xml`, witness(body)]);
  const project = createProject({ ...Object.fromEntries(texts), ...files });
  const result = await project.run('generate-all', {
    parameters: { source: 'texts', search: false, ...parameters },
  });
  return {
    ...result,
    project,
    www: project.path('target/www'),
    page: (path) => readPage(project.path(`target/www/${path}`)),
    problems: result.diagnostics.filter(({ severity }) => severity !== 'info'),
  };
}
