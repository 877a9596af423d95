// XML knows four white space characters. JavaScript's `\s` and `trim` would also take no-break spaces, which are text.

const NO_SPACE = /[^ \t\r\n]/;

export function isWhitespace(text: string): boolean {
  return !NO_SPACE.test(text);
}

export function normalizeSpace(text: string): string {
  // A single blank, which is most white space, needs no replacing.
  return text.replace(/[\t\r\n][ \t\r\n]*| [ \t\r\n]+/g, ' ').replace(/^ | $/g, '');
}

/** The items of a list attribute such as `@wit` or `@target`. */
export function tokensOf(value: string | undefined): string[] {
  return value?.match(/[^ \t\r\n]+/g) ?? [];
}
