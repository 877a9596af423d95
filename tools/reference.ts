// Prints the step reference, docs/steps.md, from the definitions of the steps and pipelines.
import { loadCatalog } from '../cli/catalog.js';
import { signatureOf } from '../cli/signature.js';
import type { Declaration } from '../engine/host.js';

const escape = (text: string): string => text.replace(/[|*<_]/g, '\\$&');

function entryOf(declaration: Declaration): string {
  const rows = Object.entries(signatureOf(declaration)).flatMap(([heading, all]) =>
    all.map(
      ([name = '', ...cells]) =>
        `| ${heading.slice(0, -1)} | \`${name}\` | ${cells.map(escape).join(' | ')} |`,
    ),
  );
  const table = ['| | Name | Type | | Description |', '| --- | --- | --- | --- | --- |', ...rows].join('\n');
  return `### ${declaration.label}\n\n${escape(declaration.description ?? '')}.\n\n${table}`;
}

const sections = Object.entries(await loadCatalog()).map(
  ([title, declarations]) => `## ${title}\n\n${declarations.map(entryOf).join('\n\n')}`,
);
console.log(`# Step reference

Every pipeline and step that ships with pecia. \`pecia describe NAME\` prints one entry, and \`npm run reference\` makes this page.
A \`*\` marks a sequence. In XProc, pecia's steps are in the namespace \`urn:pecia\`.

${sections.join('\n\n')}`);
