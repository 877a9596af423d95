const EQUALS = '[ \\t\\n]*=[ \\t\\n]*';
const DECLARATION = new RegExp(
  // Blank lines before the declaration are a common slip, and do no harm.
  `^[ \\t\\n]*<\\?xml[ \\t\\n]+version${EQUALS}(["'])(1\\.\\d+)\\1` +
    `(?:[ \\t\\n]+encoding${EQUALS}(["'])[A-Za-z][\\w.-]*\\3)?` +
    `(?:[ \\t\\n]+standalone${EQUALS}(["'])(?:yes|no)\\4)?[ \\t\\n]*\\?>`,
);

const CLOSERS: Readonly<Record<string, string>> = { '"': '"', "'": "'", '<!--': '-->', '<?': '?>' };

/** The XML declaration at the start of a text, if there is a sound one (XML 1.0, section 2.8). */
export function readDeclaration(
  text: string,
): { readonly version: string; readonly end: number } | undefined {
  const [whole, , version] = DECLARATION.exec(text) ?? [];
  return whole && version ? { version, end: whole.length } : undefined;
}

/** The offset of the `>` that closes a DOCTYPE, past its literals and its internal subset; -1 if there is none. */
export function endOfDoctype(text: string, from: number): number {
  const sign = /["'[\]>]|<!--|<\?/g;
  sign.lastIndex = from;
  let inSubset = false;
  for (let match = sign.exec(text); match; match = sign.exec(text)) {
    const [found] = match;
    const closer = CLOSERS[found];
    if (closer !== undefined) {
      const end = text.indexOf(closer, sign.lastIndex);
      if (end < 0) break;
      sign.lastIndex = end + closer.length;
    } else if (found !== '>') inSubset = found === '[';
    else if (!inSubset) return match.index;
  }
  return -1;
}
