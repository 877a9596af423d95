import type { Problem } from '../../engine/public.js';

/** Debian's names. The help for a missing program, package or font lists them. */
export const TEX_PACKAGES =
  'texlive-xetex texlive-humanities texlive-lang-european fonts-linuxlibertine fonts-noto-core';

/** A line that sticks out by less, in points, passes for straight. */
const VISIBLE_OVERHANG = 5;

/** The error that stopped TeX, from a log that was written with `-file-line-error`. */
export function errorIn(log: string): Problem {
  const [, line, message = 'it stopped without a message'] = /^(?:\S+\.\w+:(\d+):|!) (.+)$/m.exec(log) ?? [];
  const file = /File `(.+?)' not found/.exec(message)?.[1];
  const font = /The font "(.+?)" cannot be/.exec(log.replace(/\n\(fontspec\) */g, ' '))?.[1];
  if (font !== undefined || (file !== undefined && /\.(sty|cls)$/.test(file))) {
    return {
      code: 'missing-tex-package',
      message: font === undefined ? `TeX cannot find ${file ?? ''}` : `TeX cannot find the font "${font}"`,
      help: `install it; pecia's own stylesheets need these Debian packages: ${TEX_PACKAGES}`,
    };
  }
  const excerpt = /^l\.\d+ (.+)$/m.exec(log)?.[1]?.trim();
  return {
    code: 'tex-error',
    message: `xelatex failed: ${message.replace(/\.$/, '')}${excerpt ? `, at: ${excerpt}` : ''}`,
    help: `the pipeline "latex" gives the file that TeX read${line ? `; look at line ${line}` : ''}`,
  };
}

/** What a reader of the PDF would notice, from the log of the last run. */
export function warningsIn(log: string): Problem[] {
  const all = (pattern: RegExp): string[] => [
    ...new Set(Array.from(log.matchAll(pattern), (match) => match[1] ?? '')),
  ];
  const characters = all(/^Missing character: There is no (.+?) in font/gm);
  const references = all(/Reference `(.+?)' on page \S+ undefined/g);
  const overhangs = all(/^Overfull \\hbox \(([\d.]+)pt too wide/gm).map(Number);
  const wide = overhangs.filter((points) => points > VISIBLE_OVERHANG);
  return [
    characters.length > 0 && {
      code: 'missing-glyph',
      message: `the PDF lacks characters that no font has: ${listed(characters)}`,
      help: 'install the Noto fonts (fonts-noto-core), or choose a font that has them with "font"',
    },
    references.length > 0 && {
      code: 'undefined-label',
      message: `TeX does not know these labels: ${listed(references)}`,
    },
    wide.length > 0 && {
      code: 'overfull-line',
      message: `${wide.length === 1 ? 'a line runs' : `${wide.length} lines run`} into the margin, by up to ${Math.round(Math.max(...wide))} pt`,
      help: 'put a soft hyphen (U+00AD) into a long word, or choose a smaller font-size',
    },
  ].filter((problem) => problem !== false);
}

/** The languages for which TeX has no hyphenation patterns, as pecia's macros report them. */
export function unhyphenatedIn(log: string): string[] {
  return [...new Set(log.match(/(?<=^pecia: no hyphenation patterns for )\w+/gm))];
}

function listed(items: readonly string[]): string {
  const shown = items.slice(0, 8).join(', ');
  return items.length > 8 ? `${shown} and ${items.length - 8} more` : shown;
}
