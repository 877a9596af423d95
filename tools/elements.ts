// Prints docs/elements.md, from the vocabulary.
import { TREATMENTS, type Row } from '../tei/vocabulary/row.js';
import { VOCABULARY } from '../tei/vocabulary/table.js';

const byDescription = new Map<string, string[]>();
for (const [name, row] of VOCABULARY) {
  const description = describe(row);
  byDescription.set(description, [...(byDescription.get(description) ?? []), name]);
}

function describe({ role, treatment, standsAlone, look }: Row): string {
  const place = standsAlone && role !== 'block' ? `${role}; a block among blocks` : role;
  return `${place} | ${TREATMENTS[treatment]}${look ? `; ${look} by default` : ''}`;
}

const rows = [...byDescription].map(
  ([description, names]) =>
    `| ${names
      .sort()
      .map((name) => `\`${name}\``)
      .join(', ')} | ${description} |`,
);

console.log(`# TEI elements

What [\`prepare-text\`](prepared-tei.md) makes of each element of \`tei_all\`, and so what every output shows.
\`npm run reference\` makes this page.

A block begins a line, a phrase stands in one, and a note is read beside the text. A milestone marks a place, an alternative
offers several wordings, a record holds fields, and data is never running text. Any other element shows its text, and is
reported once in a run until the [profile](profiles.md#text) settles it.

| Elements | Role | Treatment |
| --- | --- | --- |
${rows.join('\n')}`);
