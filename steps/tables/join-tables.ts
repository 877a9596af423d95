import { defineStep, PeciaError, z } from '../../engine/public.js';
import { tableDocument, tableOptions } from './rows/table.js';

const table = z.object({
  columns: z.array(z.string()),
  rows: z.array(z.array(z.union([z.string(), z.number(), z.boolean(), z.null()]))),
});

export const joinTables = defineStep({
  name: 'join-tables',
  description: 'Writes JSON tables, each with the same "columns" and its "rows", as one CSV or JSON table',
  inputs: { source: 'json*' },
  outputs: { result: { contentTypes: 'text json' } },
  options: tableOptions,
  async run({ source }, options) {
    const { data: tables } = z.array(table).safeParse(source);
    const columns = tables?.[0]?.columns ?? [];
    if (!tables?.every((each) => each.columns.join() === columns.join())) {
      throw new PeciaError({
        code: 'invalid-table',
        message: 'the documents are not tables with the same columns',
        help: 'give each the form { "columns": ["a", "b"], "rows": [[1, 2]] }',
      });
    }
    return { result: await tableDocument({ columns, rows: tables.flatMap(({ rows }) => rows) }, options) };
  },
});
