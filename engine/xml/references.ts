const PREDEFINED = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));

/**
 * The character of a reference such as `amp`, `#233` or `#xE9` (XML 1.0, sections 4.1 and 4.6); undefined for
 * any other. Only XML 1.1 can refer to `controls`.
 */
export function characterOf(reference: string, controls = false): string | undefined {
  if (!/^#(?:\d+|x[\da-fA-F]+)$/.test(reference)) return PREDEFINED.get(reference);
  const code = Number(`0${reference.slice(1)}`);
  const allowed =
    code < 0x20
      ? [9, 10, 13].includes(code) || (controls && code > 0)
      : code < 0xd800 || (code >= 0xe000 && code <= 0xfffd) || (code >= 0x10000 && code <= 0x10ffff);
  return allowed ? String.fromCodePoint(code) : undefined;
}
