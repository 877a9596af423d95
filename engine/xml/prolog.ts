const EQUALS = '[ \\t\\n]*=[ \\t\\n]*';
const VERSION = `[ \\t\\n]+version${EQUALS}(?<q1>["'])(?<version>1\\.\\d+)\\k<q1>`;
const ENCODING = `[ \\t\\n]+encoding${EQUALS}(?<q2>["'])[A-Za-z][\\w.-]*\\k<q2>`;
const STANDALONE = `[ \\t\\n]+standalone${EQUALS}(?<q3>["'])(?<standalone>yes|no)\\k<q3>`;

// Blank lines before the declaration are a common slip, and do no harm.
const [START, END] = ['^[ \\t\\n]*<\\?xml', '[ \\t\\n]*\\?>'];
const DECLARATION = new RegExp(`${START}${VERSION}(?:${ENCODING})?(?:${STANDALONE})?${END}`);
const TEXT_DECLARATION = new RegExp(`${START}(?:${VERSION})?${ENCODING}${END}`);

const CLOSERS: Readonly<Record<string, string>> = { '"': '"', "'": "'", '<!--': '-->', '<?': '?>' };

export interface Declaration {
  readonly version: string;
  readonly isStandalone: boolean;
  readonly end: number;
}

/** The XML declaration at the start of a text, if there is a sound one (XML 1.0, section 2.8). */
export function readDeclaration(text: string): Declaration | undefined {
  const match = DECLARATION.exec(text);
  if (!match) return undefined;
  const { version = '1.0', standalone } = match.groups ?? {};
  return { version, isStandalone: standalone === 'yes', end: match[0].length };
}

/** The declaration at the start of a DTD file or external entity, if there is a sound one (section 4.3.1). */
export function readTextDeclaration(text: string): Omit<Declaration, 'isStandalone'> | undefined {
  const match = TEXT_DECLARATION.exec(text);
  return match ? { version: match.groups?.version ?? '1.0', end: match[0].length } : undefined;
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
