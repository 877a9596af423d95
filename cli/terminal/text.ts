import { styleText } from 'node:util';

type Style = 'bold' | 'dim' | 'red' | 'green' | 'yellow' | 'cyan';

export type Paint = (style: Style, text: string) => string;

/** Colours text if `stream` is a terminal that wants colour. */
export function painterFor(stream: NodeJS.WriteStream): Paint {
  const { FORCE_COLOR, NO_COLOR } = process.env;
  const coloured = FORCE_COLOR ? FORCE_COLOR !== '0' : !NO_COLOR && stream.isTTY && stream.hasColors();
  return coloured ? (style, text) => styleText(style, text, { validateStream: false }) : (_, text) => text;
}

/** CI services take a line that starts with `::` or holds `##[` or `##vso[` for a command. No text may give them one. */
export function forLog(text: string): string {
  return text.replace(/^([^\S\n]*)::/gm, '$1| ::').replace(/##(?=(vso)?\[)/g, '## ');
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** Rows as lines with aligned columns. */
export function table(rows: readonly (readonly string[])[], indent = '  '): string {
  const widths = rows[0]?.map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0))) ?? [];
  return rows
    .map((row) => (indent + row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join('  ')).trimEnd())
    .join('\n');
}
