import { attributeOf, defineStep, z, type XmlElement } from '../../engine/public.js';
import { extentOf, isPecia, isTei, markOf, profileFor, profileOption } from '../../tei/index.js';
import { assignAnchors, firstTarget, hrefOf } from './html/anchors.js';
import { annotate, type Annotations } from './html/annotate.js';
import type { Presentation } from './html/attributes.js';
import { Images } from './html/images.js';
import { findBreakingLines } from './html/kept-lines.js';
import { findLines } from './html/lines.js';
import { findBlankPages } from './html/page-breaks.js';
import { shownIn } from './html/shown.js';
import { MARK, readableText } from './marks.js';
import { ensurePrepared } from './site-text.js';
import { asSite, linkTo, placed, viewOption } from './site.js';

const MOST_BLANK_LINES = 10;

export const prepareHtml = defineStep({
  name: 'prepare-html',
  description: 'Works out the HTML element, classes, anchor and labels of every element, for the stylesheet',
  internal: true,
  inputs: {
    source: { contentTypes: 'xml' },
    site: 'json',
    'reading-images': {
      contentTypes: 'any',
      sequence: true,
      optional: true,
      description: 'The images that are stored beside the reading text, and need no second copy',
    },
  },
  outputs: {
    result: 'xml',
    images: { contentTypes: 'any', sequence: true, description: 'The files to store beside the pages' },
  },
  options: z.object({ view: viewOption, profile: profileOption }),
  async run({ source, site: json, 'reading-images': readingImages }, { view, ...options }, context) {
    const site = asSite(json);
    const profile = await profileFor(context, options.profile);
    const { hidden } = profile.site;
    const text = shownIn(readableText(ensurePrepared(source.tree, profile, context)));
    const lines = findLines(text, profile);
    const anchors = assignAnchors(text, lines);
    const blankPages = findBlankPages(text, hidden);
    const images = new Images(source, view, readingImages, context);
    let breaking: Set<XmlElement> | undefined;

    const details: Annotations['details'] = (element, { inLink }) => {
      if (isPecia(element, 'label')) {
        // A number is a link to itself, so that a reader can copy its address.
        const id = inLink || element.children.length === 0 ? undefined : anchors.ids.get(element);
        return { pecia: { href: id && `#${encodeURIComponent(id)}` } };
      }
      switch (isTei(element) && element.name.local) {
        case 'ref':
        case 'ptr':
          return { pecia: { href: inLink ? undefined : hrefOf(firstTarget(element), anchors) } };
        case 'lb':
          breaking ??= findBreakingLines(text, hidden);
          return { pecia: { br: breaking.has(element) ? 'true' : undefined } };
        case 'pb':
          return { html: { 'data-page': blankPages.has(element) ? undefined : pageLabel(element) } };
        case 'space':
          return blankLines(element);
        case 'cell':
          return { html: { colspan: attributeOf(element, 'cols'), rowspan: attributeOf(element, 'rows') } };
        case 'graphic': {
          const place = images.placeOf(element);
          const href = hrefOf(attributeOf(element, 'url') ?? '', anchors);
          return { pecia: { src: place && linkTo(site, view, place.folder, place.path), href } };
        }
        default:
          return undefined;
      }
    };
    return {
      result: annotate(text, { profile, lines, anchors, details }),
      images: images.files.map(({ path, file }) => placed(file, site, view, path)),
    };
  },
});

function pageLabel(pb: XmlElement): string | undefined {
  const [siglum, label] = [markOf(pb, 'siglum'), attributeOf(pb, MARK.label)];
  return siglum && label ? `${siglum} ${label}` : label;
}

function blankLines(space: XmlElement): Presentation | undefined {
  const { quantity = 1, unit } = extentOf(space);
  return unit === 'line' ? { html: { style: `--lines:${Math.min(quantity, MOST_BLANK_LINES)}` } } : undefined;
}
