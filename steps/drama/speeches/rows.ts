import { normalizeLineEnds, PeciaError, type Document, type Location } from '../../../engine/index.js';

/** One line of what the stages exchange: all that one character says in one text. */
export interface Row {
  readonly code: string;
  readonly name: string;
  /** What follows the name: fragments with tabs between them, or words. */
  readonly content: string;
  readonly separator: '\t' | ' ';
  readonly location: Location;
}

/** The port that takes rows. */
export const ROWS = { contentTypes: 'text', sequence: true } as const;

export function readRows(documents: readonly Document[]): Row[] {
  return documents.flatMap(({ text, baseUri }) =>
    normalizeLineEnds(text)
      .split('\n')
      .flatMap((line, index) => (/\S/.test(line) ? readRow(line, { uri: baseUri, line: index + 1 }) : [])),
  );
}

function readRow(line: string, location: Location): Row {
  const separator = line.trim().includes('\t') ? '\t' : ' ';
  const fields = separator === '\t' ? /^\s*([^\t]+)\t([^\t]+)\t?/ : /^\s*(\S+) +(\S+)\s?/;
  const [head = '', code, name] = (/^\s*<[?!\w]/.test(line) ? null : fields.exec(line)) ?? [];
  if (code === undefined || name === undefined) {
    throw new PeciaError({
      code: 'invalid-row',
      message: 'this line does not start with a code and a name',
      location,
      help: 'this stage takes rows, as speech-extract makes them from a play',
    });
  }
  return {
    code: code.normalize(),
    name: name.normalize(),
    content: line.slice(head.length),
    separator,
    location,
  };
}

export function writeRow(fields: readonly string[], separator: string): string {
  return `${fields.join(separator)}\n`;
}

/** Whether the content of a row is still markup. */
export function isMarkup(content: string): boolean {
  return /^\s*</.test(content);
}

/** A code or name as it stands in a row of words. */
export function asWord(name: string): string {
  return name.replace(/\s/g, '-');
}

/** `<` compares UTF-16 code units, which is another order. */
export function byCodePoint(a: string, b: string): number {
  return Buffer.compare(Buffer.from(a), Buffer.from(b));
}
