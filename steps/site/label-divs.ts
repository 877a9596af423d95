import { defineStep, Document, z } from '../../engine/public.js';
import { profileFor, profileOption } from '../../tei/index.js';
import { readableText } from './marks.js';
import { outlineOf } from './pages/outline.js';
import { ensurePrepared, withoutWarnings } from './site-text.js';
import { asSite } from './site.js';

export const labelDivs = defineStep({
  name: 'label-divs',
  description: 'Gives the outline of an edited text: the label and the verse range of each div',
  internal: true,
  inputs: { source: 'xml', site: 'json' },
  outputs: { result: 'json' },
  options: z.object({ profile: profileOption }),
  async run({ source, site }, options, context) {
    const profile = await profileFor(context, options.profile);
    const text = readableText(ensurePrepared(source, profile, withoutWarnings(context)));
    const outline = outlineOf(text, profile, asSite(site).labels['title-page']);
    return { result: Document.json(outline) };
  },
});
