import { normalizeLineEnds, PeciaError, type Location } from '../../engine/index.js';

export interface CsvRecord {
  /** Trimmed, and without the apostrophe that kept a spreadsheet from seeing a formula. */
  readonly cells: readonly string[];
  readonly location: Location;
}

const DELIMITERS = [',', ';', '\t'];

/** The records of a table as a spreadsheet may have saved it, without the empty ones. */
export async function readCsv(
  source: string,
  uri: string | undefined,
  delimiter?: string,
): Promise<CsvRecord[]> {
  const { parse, CsvError } = await import('csv-parse/sync');
  const text = normalizeLineEnds(source);
  const declared = /^"?sep=(.)"?\n/.exec(text);
  const records: CsvRecord[] = [];
  try {
    parse(declared ? text.slice(declared[0].length - 1) : text, {
      delimiter: declared?.[1] ?? delimiter ?? delimiterOf(text),
      relax_column_count: true,
      relax_quotes: true,
      ltrim: true,
      on_record(record: string[], { lines }) {
        const cells = record.map((cell) =>
          cell
            .trim()
            .normalize()
            .replace(/^'(?=[=+@＝＋－＠-])/, ''),
        );
        if (cells.some(Boolean)) records.push({ cells, location: { uri, line: lines } });
        return null;
      },
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw new PeciaError({
      code: 'invalid-csv',
      message: 'the quotation marks of this row do not pair up',
      location: { uri, line: (records.at(-1)?.location.line ?? 0) + 1 },
      help: 'put the cell in quotation marks, and double those inside it',
    });
  }
  return records;
}

/** The delimiter that occurs in most lines outside quotation marks; among equals, the more frequent. */
function delimiterOf(text: string): string | undefined {
  const lines = text.replace(/"[^"]*"/g, '').split('\n', 50);
  const candidates = DELIMITERS.map((delimiter) => {
    const counts = lines.map((line) => line.split(delimiter).length - 1).filter(Boolean);
    return { delimiter, lines: counts.length, total: counts.reduce((sum, count) => sum + count, 0) };
  });
  return candidates.sort((a, b) => b.lines - a.lines || b.total - a.total)[0]?.delimiter;
}
