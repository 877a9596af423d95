import { attributeOf, type Visit, type XmlDocument, type XmlElement } from '../../engine/index.js';
import { rewriteTei } from '../tei.js';
import type { Profile } from '../profile/schema.js';

/** Respells a text by the profile's tables. */
export function normalizeCharacters(
  document: XmlDocument,
  { characters, text: shown }: Profile,
): XmlDocument {
  const { replace: replacements, glyphs } = characters;
  if (replacements.length === 0 && glyphs.size === 0) return document;

  // Most text nodes need no change, and a search for the rarest character of each spelling tells so.
  const suspect = new RegExp(`[${replacements.map(({ from }) => rarestIn(from)).join('')}]`);
  const respell = (source: string, { parent, ancestors }: Visit): string => {
    let text = source;
    for (const { from, to, whole, in: within, 'except-in': except } of replacements) {
      const found = whole ? text === from : text.includes(from);
      if (found && within(parent) && !ancestors.some(except)) text = text.replaceAll(from, () => to);
    }
    return text;
  };
  // Whether these are shown is for the view to say.
  const characterOf = (glyph: XmlElement): string | undefined =>
    shown['diplomatic-only'](glyph) ? undefined : glyphs.get(attributeOf(glyph, 'ref') ?? '');
  return rewriteTei(
    document,
    { g: (glyph, { copy }) => characterOf(glyph) ?? copy(glyph) },
    ({ value }, visit) => (suspect.test(value) ? respell(value, visit) : value),
  );
}

/** As an escape for a regular expression. The highest code unit is a good guess. */
function rarestIn(text: string): string {
  const highest = text.split('').sort().at(-1) ?? '';
  return `\\u${highest.charCodeAt(0).toString(16).padStart(4, '0')}`;
}
