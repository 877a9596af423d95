import { PeciaError, type Document, type Location } from '../../../engine/public.js';
import { normalizeLineEnds } from '../../toolkit.js';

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
  requireInput(documents);
  return documents.flatMap(({ text, baseUri }) =>
    normalizeLineEnds(text)
      .split('\n')
      .flatMap((line, index) => (/\S/.test(line) ? readRow(line, { uri: baseUri, line: index + 1 }) : [])),
  );
}

/** A stage in a pipe that lacks its `-` would otherwise swallow all rows in silence. */
export function requireInput(
  documents: readonly Document[],
  help = 'name a file after the pipeline, or write - to read standard input',
): void {
  if (documents.length === 0)
    throw new PeciaError({ code: 'no-rows', message: 'this stage was given no input', help });
}

function readRow(written: string, location: Location): Row {
  const line = written.trimStart();
  const separator = line.trimEnd().includes('\t') ? '\t' : ' ';
  const fields = separator === '\t' ? /^([^\t]+)\t([^\t]+)\t?/ : /^(\S+) +(\S+)\s?/;
  const [head = '', code, name] = (/^<[?!\w]/.test(line) ? null : fields.exec(line)) ?? [];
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
