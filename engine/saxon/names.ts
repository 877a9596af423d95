// Where SaxonJS spells names differently.

/** Stands for a blank in a stylesheet's namespace URI, which SaxonJS would take for the URI's end. */
export const BLANK = '\u2420';

/** An expanded name with its braces, even if it is in no namespace. */
export function bracedName(expanded: string): string {
  return expanded.startsWith('Q{') ? expanded : `Q{}${expanded}`;
}
