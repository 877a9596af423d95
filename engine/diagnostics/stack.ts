import { SourceMap, type SourceMapPayload } from 'node:module';
import type { Location } from './problem.js';

/** The place in an edition's own step module from which an error was thrown, if it was. */
export function thrownFrom(error: unknown): Location | undefined {
  const stack = error instanceof Error ? (error.stack ?? '') : '';
  // Step modules run from data URLs, so a stack frame holds the code, and the code holds its source map.
  const [, code, line, column] = /data:text\/javascript;base64,([\w+/=]+):(\d+):(\d+)/.exec(stack) ?? [];
  const map = /sourceMappingURL=data:application\/json;base64,(\S+)\s*$/.exec(atob(code ?? ''))?.[1];
  if (map === undefined) return undefined;
  const payload = JSON.parse(Buffer.from(map, 'base64').toString()) as SourceMapPayload;
  const entry = new SourceMap(payload).findEntry(Number(line) - 1, Number(column) - 1);
  if (!('originalSource' in entry)) return undefined;
  const uri = new URL(entry.originalSource, payload.sourceRoot).href;
  return { uri, line: entry.originalLine + 1, column: entry.originalColumn + 1 };
}
