import { attributeOf, defineStep, z, type XmlElement } from '../../engine/index.js';
import { profileFor, profileOption } from '../../tei/profile/load.js';
import { witnessOf } from '../../tei/metadata/witness.js';
import { assignAnchors, firstTarget, hrefOf } from './html/anchors.js';
import { annotate } from './html/annotate.js';
import type { Presentation } from './html/attributes.js';
import { Images } from './html/images.js';
import { findLines } from './html/lines.js';
import { findBlankPages } from './html/page-breaks.js';
import { bracketed, declaredSigla, gap, locus, space, unclear } from './html/signs.js';
import { MARK, readableText } from './marks.js';
import { asSite, linkTo, placed, propertyOf, viewOption } from './site.js';

export const prepareHtml = defineStep({
  name: 'prepare-html',
  description: 'Works out the HTML element, classes, anchor and labels of every element, for the stylesheet',
  inputs: { source: { contentTypes: 'xml' }, site: 'json' },
  outputs: {
    result: 'xml',
    images: { contentTypes: 'any', sequence: true, description: 'The files to store beside the pages' },
  },
  options: z.object({ view: viewOption, profile: profileOption }),
  async run({ source, site: json }, { view, ...options }, context) {
    const site = asSite(json);
    const profile = await profileFor(context, options.profile);
    const { signs } = profile;
    const { hidden } = profile.site;
    const text = readableText(source.tree);
    const lines = findLines(text, profile);
    const anchors = assignAnchors(text, lines);
    const blankPages = findBlankPages(text, hidden);
    const images = new Images(`images/${propertyOf(source, 'token')}/`, source.baseUri, context);
    const inManuscript = witnessOf(source)?.type !== 'print';
    let sigla: Set<string> | undefined;

    const link = (element: XmlElement): Presentation => ({
      pecia: { href: hrefOf(firstTarget(element), anchors) },
    });
    const details: Record<string, (element: XmlElement) => Presentation> = {
      supplied: () => bracketed(['[', ']']),
      unclear: (element) => unclear(element),
      gap: (element) => gap(element, signs),
      space: (element) => space(element, signs, inManuscript),
      locus: (element) => locus(element, (sigla ??= declaredSigla(source.tree))),
      ref: link,
      ptr: link,
      pb: (pb) => ({ html: { 'data-page': blankPages.has(pb) ? undefined : attributeOf(pb, MARK.label) } }),
      cell: (cell) => ({ html: { colspan: attributeOf(cell, 'cols'), rowspan: attributeOf(cell, 'rows') } }),
      graphic(graphic) {
        const path = images.pathOf(graphic);
        const href = hrefOf(attributeOf(graphic, 'url') ?? '', anchors);
        return { pecia: { src: path && linkTo(site, view, view, path), href } };
      },
    };
    return {
      result: annotate(text, { profile, lines, anchors, details: new Map(Object.entries(details)) }),
      images: images.files.map(({ path, file }) => placed(file, site, view, path)),
    };
  },
});
