import { Document, z } from '../../../engine/public.js';

/** `null` is a missing value. */
export type Cell = string | number | boolean | null;

/** A row in which a cell may be a list of values. */
export type ListRow = readonly (Cell | Cell[])[];

export interface Table {
  readonly columns: readonly string[];
  readonly rows: readonly (readonly Cell[])[];
}

/** The options of every step that writes a table. */
export const tableOptions = z.object({
  format: z.enum(['csv', 'json']).default('csv').describe('CSV, or JSON with one object for each row'),
  missing: z.string().default('NA').describe('What stands for a missing value in CSV'),
  'escape-formulas': z
    .boolean()
    .default(true)
    .describe('Put an apostrophe before text that a spreadsheet would take for a formula'),
});

/** One row for each combination of the values in the lists, the rightmost varying fastest. */
export function splitRow(cells: ListRow): Cell[][] {
  return cells.reduce<Cell[][]>(
    (rows, cell) => {
      const values = Array.isArray(cell) ? cell : [cell];
      return rows.flatMap((row) => (values.length > 0 ? values : [null]).map((value) => [...row, value]));
    },
    [[]],
  );
}

/** The one row, with blanks between the values of each list. */
export function joinLists(cells: ListRow): Cell[][] {
  return [cells.map((cell) => (!Array.isArray(cell) ? cell : cell.length > 0 ? cell.join(' ') : null))];
}

export async function tableDocument(
  { columns, rows }: Table,
  { format, missing, 'escape-formulas': escapeFormulas }: z.output<typeof tableOptions>,
): Promise<Document> {
  if (format === 'json') {
    return Document.json(
      rows.map((row) => Object.fromEntries(columns.map((name, index) => [name, row[index] ?? null]))),
    );
  }
  const { stringify } = await import('csv-stringify/sync');
  // The library casts no null, so a missing value goes in as an object.
  const records = (columns.length > 0 ? [columns, ...rows] : []).map((row) => row.map((cell) => cell ?? {}));
  const csv = stringify(records, {
    escape_formulas: escapeFormulas,
    quoted_match: /[\r\n]/,
    cast: {
      boolean: (value) => (value ? 'TRUE' : 'FALSE'),
      object: () => ({ value: missing, escape_formulas: false }),
      string: (value) => ({ value, quoted: value === missing }),
    },
  });
  return Document.text(csv, { contentType: 'text/csv' });
}
