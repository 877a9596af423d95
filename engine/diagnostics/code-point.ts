export function hexOf(character: string): string {
  return (character.codePointAt(0) ?? 0).toString(16).toUpperCase();
}

/** As Unicode writes it: `U+017F`. */
export function codePointName(character: string): string {
  return `U+${hexOf(character).padStart(4, '0')}`;
}
