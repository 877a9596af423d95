import { hexOf } from '../../diagnostics/code-point.js';
import { NON_ASCII } from './encoding.js';
import type { Settings } from './settings.js';

export type Escape = (text: string) => string;

export const verbatim: Escape = (text) => text;

export const characterReference: Escape = (character) => `&#x${hexOf(character)};`;

/**
 * Character expansion (Serialization 3.1, section 4): the character map, then Unicode normalization, then
 * `escape`, then `spell` for each character that the encoding lacks. With default settings it is just `escape`.
 */
export function expander(settings: Settings, escape: Escape, spell?: Escape): Escape {
  const { characterMap, normalizationForm, encoding } = settings;
  const normalized: Escape =
    normalizationForm === 'none' ? escape : (text) => escape(text.normalize(normalizationForm));
  const spelled: Escape =
    encoding.unicode || !spell
      ? normalized
      : (text) => normalized(text).replace(NON_ASCII, (each) => (encoding.has(each) ? each : spell(each)));
  if (characterMap.size === 0) return spelled;
  const mapped = new RegExp(
    `([${[...characterMap.keys()].map((each) => `\\u{${hexOf(each)}}`).join('')}])`,
    'u',
  );
  return (text) =>
    text
      .split(mapped)
      .map((part) => characterMap.get(part) ?? spelled(part))
      .join('');
}

/** The settings for text to which the character map does not apply. */
export function unmapped(settings: Settings): Settings {
  return { ...settings, characterMap: new Map() };
}
