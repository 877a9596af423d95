import type { Location } from '../diagnostics/problem.js';

/** The line and column of an offset in a text. */
export function locate(text: string, offset: number, uri?: string): Location {
  return locator(text, uri)(offset);
}

/** Like `locate`, for many offsets. While they come in order, the text is searched only once. */
export function locator(text: string, uri: string | undefined): (offset: number) => Location {
  let line = 1;
  let lineStart = 0;
  let lineEnd = text.indexOf('\n');
  return (offset) => {
    if (offset < lineStart) return locate(text, offset, uri);
    while (lineEnd >= 0 && lineEnd < offset) {
      line++;
      lineStart = lineEnd + 1;
      lineEnd = text.indexOf('\n', lineStart);
    }
    return { uri, line, column: offset - lineStart + 1 };
  };
}
