import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createElement, serializeXml, type XmlElement } from '../../../engine/public.js';
import type { Face, Families } from './fonts.js';
import { withoutLigatures } from './opentype.js';

const STYLES = [false, true].flatMap((bold) => [false, true].map((italic) => ({ bold, italic })));

/** Writes `fop.xconf`, and the fonts that it names, into the folder where FOP runs. */
export function writeConfiguration(families: Families, folder: string): void {
  const triplets = new Map<Face, XmlElement[]>();
  for (const [name, faces] of families) {
    for (const { bold, italic } of STYLES) {
      // FOP does not fall back within a family: Ethiopic in an italic title would print as "#".
      const face =
        faces.find((face) => face.bold === bold && face.italic === italic) ??
        faces.find((face) => face.bold === bold && !face.italic) ??
        faces.find((face) => !face.bold && !face.italic) ??
        faces[0];
      if (!face) continue;
      const style = { name, style: italic ? 'italic' : 'normal', weight: bold ? 'bold' : 'normal' };
      triplets.set(face, [...(triplets.get(face) ?? []), createElement('font-triplet', style)]);
    }
  }
  const fonts = [...triplets].map(([face, styles], index) => {
    const file = `font-${index + 1}.ttf`;
    writeFileSync(join(folder, file), withoutLigatures(face.read()));
    return createElement('font', { 'embed-url': file, kerning: 'yes' }, styles);
  });
  const renderer = createElement('renderer', { mime: 'application/pdf' }, createElement('fonts', [], fonts));
  const configuration = createElement(
    'fop',
    { version: '1.0' },
    createElement('use-cache', [], 'false'),
    createElement('renderers', [], renderer),
  );
  writeFileSync(join(folder, 'fop.xconf'), serializeXml(configuration));
}
