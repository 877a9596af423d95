import { escapeAttribute, escapeText } from '../../toolkit.js';
import { linkTo, type Site } from '../site.js';
import type { Attestation, Block } from './collate.js';
import { markDifferences } from './differences.js';
import { blockId } from './groups.js';
import type { LineText } from './readings.js';

// The readings are HTML that the stylesheet has already made. Passing them through it again would double the
// time of a build, so the little that surrounds them is written here.

/** The file of one group. Pages take single blocks from it, and it can be read by itself. */
export function variantsPage(group: string, blocks: readonly Block[], site: Site): string {
  const asset = (path: string): string => escapeAttribute(linkTo(site, 'variants', 'home', path));
  return [
    '<!DOCTYPE html>',
    `<html lang="${escapeAttribute(site.language)}"><head><meta charset="utf-8">`,
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>${escapeText(`${site.labels.variants} · ${site.title}`)}</title>`,
    '<link rel="icon" href="data:,">',
    ...site.css.map((path) => `<link rel="stylesheet" href="${asset(path)}">`),
    `<script defer src="${asset('assets/edition.js')}"></script></head>`,
    `<body><main><h1>${escapeText(site.labels.variants)}</h1><div class="groups" data-group="${group}">`,
    ...blocks.map((block) => blockHtml(block, site)),
    '</div></main></body></html>\n',
  ].join('\n');
}

function blockHtml({ n, readings, witnesses, variants }: Block, site: Site): string {
  const marked = variants > 0 ? markedReadings(readings) : undefined;
  const rows = readings.flatMap((reading) => {
    const changes = reading
      .filter(({ changed }) => changed.length > 0)
      .map((each) => row('variant-lines', joined(each.changed), [each], 'changed'));
    const html = wording(reading);
    const deleted = `<i class="app generated-text">${escapeText(site.labels.deleted)}</i>`;
    const last = html
      ? row('emended-lines', marked?.get(html) ?? html, reading, 'edited')
      : row('deleted-lines', deleted, reading, 'changed');
    return [...changes, last];
  });
  const names = `id="${escapeAttribute(blockId(n))}" data-n="${escapeAttribute(n)}"`;
  const counts = `data-witnesses="${witnesses}" data-variants="${variants}"`;
  return `<div class="variants" ${names} ${counts}>\n${rows.join('\n')}\n</div>`;
}

/** The wording with the most witnesses is what the others are compared with; of equals, the first. */
function markedReadings(readings: Block['readings']): Map<string, string> {
  const standing = readings.filter(([first]) => first?.key);
  const support = new Map<string | undefined, number>();
  for (const { key } of standing.flat()) support.set(key, (support.get(key) ?? 0) + 1);
  const supportOf = ([first]: readonly Attestation[]): number => support.get(first?.key) ?? 0;
  const base = standing.reduce((best, reading) => (supportOf(reading) > supportOf(best) ? reading : best));
  return markDifferences(wording(base), standing.map(wording));
}

function wording([first]: readonly Attestation[]): string {
  return joined(first?.edited ?? []);
}

function joined(lines: readonly LineText[]): string {
  return lines.map(({ html }) => html).join(' <span class="generated-text">|</span> ');
}

function row(
  kind: string,
  html: string,
  reading: readonly Attestation[],
  view: 'edited' | 'changed',
): string {
  const sigla = reading.map(({ witness: { sigil, headNote }, [view]: [line] }) => {
    const title = headNote ? ` title="${escapeAttribute(headNote)}"` : '';
    return `<a class="sigil" href="${escapeAttribute(line?.href ?? '')}"${title}>${escapeText(sigil)}</a>`;
  });
  const source = escapeAttribute(reading.map(({ witness }) => witness.token).join(' '));
  const content = `<span dir="auto">${html}</span> <span class="sigils">${sigla.join(' ')}</span>`;
  return `<div class="${kind}" data-source="${source}">${content}</div>`;
}
