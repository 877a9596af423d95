import {
  attributeOf,
  childElements,
  descendants,
  normalizeSpace,
  textOf,
  withChildren,
  type XmlElement,
} from '../../engine/index.js';
import { isTei } from '../tei.js';
import { sign } from './generated.js';
import { withMarks } from './marks.js';
import type { Preparation } from './preparation.js';
import { isWordless } from './tcp-glyphs.js';
import type { View } from './view.js';

// TEI Guidelines, "Characters, Glyphs, and Writing Modes". They leave the types of a mapping open; these are in use.

const NORMALISING = /^(?:norm|reg|modern|expan)/i;

const MAPPINGS: Readonly<Record<View, readonly RegExp[]>> = {
  diplomatic: [/^(?:dipl|orig|facs)/i, /^(?:exact|unicode|composed|precomposed)/i, /^(?:standard|std)/i],
  normalised: [NORMALISING, /^(?:standard|std)/i, /^(?:exact|unicode|composed|precomposed)/i],
};

const UNKNOWN = '□';

/** A `g`, or an empty `c`, with the character that it stands for. */
export function resolveGlyph(glyph: XmlElement, preparation: Preparation): XmlElement {
  const { profile, edition, view, report } = preparation;
  const hasContent = textOf(glyph) !== '';
  if (hasContent && isTei(glyph, 'c')) return glyph;
  const pointer = attributeOf(glyph, 'ref') ?? attributeOf(glyph, 'facs') ?? attributeOf(glyph, 'rendition');
  const type = attributeOf(glyph, 'type');
  const own = profile.characters.glyphs.get(pointer ?? type ?? '');
  if (own !== undefined) return withChildren(glyph, own);
  if (hasContent && isWordless(glyph)) return withMarks(glyph, { wording: '' });

  const declaration = pointer === undefined ? undefined : edition.find(pointer, glyph);
  const mappings = declaration ? childElements(declaration, 'mapping').filter(characterOf) : [];
  if (hasContent) {
    const normalising = view === 'normalised' && mappings.find((each) => hasType(each, NORMALISING));
    return normalising ? withChildren(glyph, characterOf(normalising)) : glyph;
  }
  const mapping = bestOf(mappings, view);
  if (mapping) return withChildren(glyph, characterOf(mapping));

  const name =
    (declaration && nameOf(declaration)) ??
    type ??
    (profile.signs.convention === 'leiden' ? pointer?.replace(/^.*#/, '') : undefined);
  if (name !== undefined) return withChildren(glyph, sign(`((${name}))`));
  report({
    code: 'unknown-glyph',
    message: `no character is known for the glyph${pointer === undefined ? '' : ` "${pointer}"`}, so it is shown as ${UNKNOWN}`,
    location: glyph.location,
    help: 'give it a mapping in the charDecl, or a character under characters.glyphs in the profile',
  });
  return withChildren(glyph, UNKNOWN);
}

/** Few readers have a font for a private character, so it is the last choice. */
function bestOf(mappings: readonly XmlElement[], view: View): XmlElement | undefined {
  const ordinary = mappings.filter((mapping) => !/\p{Co}/u.test(characterOf(mapping)));
  const preferred = MAPPINGS[view].flatMap((type) => ordinary.filter((mapping) => hasType(mapping, type)));
  return preferred[0] ?? ordinary[0] ?? mappings[0];
}

function hasType(mapping: XmlElement, type: RegExp): boolean {
  return type.test(attributeOf(mapping, 'type') ?? '');
}

/** A mapping may spell its character as U+017F. */
function characterOf(mapping: XmlElement): string {
  const text = normalizeSpace(textOf(mapping));
  if (!/^(?:U\+(?:10|0?[\dA-F])?[\dA-F]{4} ?)+$/i.test(text)) return text;
  return String.fromCodePoint(...(text.match(/[\dA-F]{4,}/gi) ?? []).map((hex) => Number.parseInt(hex, 16)));
}

function nameOf(declaration: XmlElement): string | undefined {
  for (const element of descendants(declaration)) {
    if (isTei(element, 'glyphName', 'charName', 'desc')) return normalizeSpace(textOf(element));
    if (attributeOf(element, 'name')?.toLowerCase() === 'name') return attributeOf(element, 'value');
  }
  return undefined;
}
