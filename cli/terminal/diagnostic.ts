import { readFileSync, statSync } from 'node:fs';
import { isAbsolute, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import {
  decode,
  limits,
  normalizeLineEnds,
  PACKAGE_URI,
  type Diagnostic,
  type Location,
} from '../../engine/reporting.js';
import type { Paint } from './text.js';

const EXCERPT_WIDTH = 100;
const COLOURS = { error: 'red', warning: 'yellow', info: 'cyan' } as const;

/** A diagnostic as an editor reads it: what is wrong, the line of their file, the step, and what to try. */
export function formatDiagnostic(diagnostic: Diagnostic, paint: Paint = (_, text) => text): string {
  const { severity, code, step, help, related = [] } = diagnostic;
  const message = printable(diagnostic.message);
  if (severity === 'info') return message;
  const location = diagnostic.location?.uri === undefined ? step?.location : diagnostic.location;
  const lines = [`${paint(COLOURS[severity], `${severity}[${printable(code)}]`)}: ${paint('bold', message)}`];
  if (location?.uri !== undefined) lines.push(formatLocation(location), ...excerpt(location, paint));
  for (const each of related)
    lines.push(`${each.location ? `${formatLocation(each.location)} ` : ''}${printable(each.message)}`);
  if (step?.location) {
    const place =
      step.location === location ? '' : ` at ${formatLocation({ ...step.location, column: undefined })}`;
    lines.push(
      paint('dim', `in the step ${step.type}${step.name === undefined ? '' : ` "${step.name}"`}${place}`),
    );
  }
  if (help) lines.push(`${paint('cyan', 'help')}: ${printable(help)}`);
  return lines.join('\n  ');
}

/** A workflow command that GitHub Actions shows beside the line. */
export function formatAnnotation({ severity, code, message, help, location, step }: Diagnostic): string {
  const escape = (text: string, special: RegExp): string => text.replace(special, encodeURIComponent);
  const { uri, line, column } = location ?? step?.location ?? {};
  const file = uri?.startsWith('file:')
    ? relative(process.env.GITHUB_WORKSPACE ?? '.', fileURLToPath(uri))
    : undefined;
  const properties = Object.entries({ file, line, col: column, title: code })
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${key}=${escape(String(value), /[%\r\n:,]/g)}`);
  return `::${severity} ${properties.join(',')}::${escape(help ? `${message}\nhelp: ${help}` : message, /[%\r\n]/g)}`;
}

function formatLocation({ uri, line, column }: Location): string {
  return [displayPath(uri ?? ''), line, line && column].filter((part) => part !== undefined).join(':');
}

/** A file as the user would type it. */
export function displayPath(uri: string): string {
  const path = pathOf(uri);
  if (path === undefined) return printable(uri);
  const near = relative('.', path) || '.';
  const outside = near.startsWith('..') || isAbsolute(near);
  if (uri.startsWith(PACKAGE_URI) && (outside || near.includes('node_modules')))
    return `pecia:${uri.slice(PACKAGE_URI.length)}`;
  return printable(outside && near.length > path.length ? path : near);
}

function pathOf(uri: string): string | undefined {
  try {
    return fileURLToPath(uri);
  } catch {
    return undefined;
  }
}

/** Text from a document must neither steer the terminal, nor start a line that could pass for pecia's own. */
export function printable(text: string): string {
  return text.replace(/\r\n?|[\n\x85\u2028\u2029]/g, '\n  | ').replace(/[^\P{Cc}\n\t]/gu, '\uFFFD');
}

function excerpt({ uri = '', line, column = 1 }: Location, paint: Paint): string[] {
  const text = line === undefined ? undefined : linesOf(uri)[line - 1]?.replaceAll('\t', ' ');
  if (!text?.trim()) return [];
  const indent = text.search(/\S/);
  const start = column - indent > EXCERPT_WIDTH - 20 ? column - 30 : Math.min(indent, column - 1);
  const lead = start > indent ? '…' : '';
  const shown =
    lead + text.slice(start, start + EXCERPT_WIDTH) + (text.length > start + EXCERPT_WIDTH ? '…' : '');
  const width =
    /^<?[\w.@$#-]*(:[\w.-]+)?/.exec(text.slice(column - 1, start + EXCERPT_WIDTH))?.[0].length ?? 0;
  const marker = ' '.repeat(lead.length + column - 1 - start) + '^'.repeat(Math.max(width, 1));
  const gutter = String(line);
  return [
    `${paint('dim', `${gutter} |`)} ${printable(shown)}`,
    `${paint('dim', `${' '.repeat(gutter.length)} |`)} ${marker}`,
  ];
}

/** Diagnostics come file by file, so the last file's lines are kept while it stays the same. */
let last: { readonly key: string; readonly lines: readonly string[] } | undefined;

function linesOf(uri: string): readonly string[] {
  try {
    const path = fileURLToPath(uri);
    const { size, mtimeMs } = statSync(path);
    const key = `${uri} ${size} ${mtimeMs}`;
    if (size > limits.fileSize) return [];
    if (last?.key !== key)
      last = { key, lines: normalizeLineEnds(decodeLeniently(readFileSync(path))).split('\n') };
    return last.lines;
  } catch {
    return [];
  }
}

function decodeLeniently(bytes: Buffer): string {
  try {
    return decode(bytes);
  } catch {
    return bytes.toString();
  }
}
