/* eslint-disable @typescript-eslint/explicit-function-return-type -- The types are inferred from the schemas. */
import { z } from '../../engine/index.js';
import type { ProfileSyntax } from './syntax.js';

/** Patterns for a division of one of these types, whether or not the edition numbers its levels. */
function divisions(...types: string[]): string[] {
  const names = ['div', 'div1', 'div2', 'div3', 'div4'];
  return names.flatMap((name) => types.map((type) => `${name}[@type='${type}']`));
}

/** The `narrative` section of a profile. */
export function narrativeProfile({ elements }: ProfileSyntax) {
  return z.strictObject({
    book: elements("text[@type='book']", ...divisions('book', 'volume', 'part', 'group')).describe(
      'The books of a novel; with none, the whole is one book',
    ),
    chapter: elements(...divisions('chapter')).describe(
      'Its chapters; with none, the outermost divisions that hold paragraphs',
    ),
    'chapter-number': elements("head[@type='number']").describe('The child that gives its printed number'),
    'chapter-title': elements('head').describe('The other children that give its title'),
    scene: elements("milestone[@unit='scene']").describe('What begins a scene'),
    location: elements().describe('Those of them whose ana says where it is set'),
    present: elements().describe('Those whose ana says who is there'),
    remote: elements().describe('Those whose ana says who takes part from afar'),
    said: elements('said', 'q[@who]', "q[@type='spoken']").describe('Direct speech'),
    'inherit-language': z
      .boolean()
      .default(true)
      .describe('Whether speech without xml:lang has the language of the text around it'),
  });
}
