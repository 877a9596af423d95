import { attributeOf, defineStep, descendants, withAttribute, z } from '../../engine/public.js';
import { isNumbered, isTei, profileFor, profileOption, rewriteTei } from '../../tei/index.js';
import { isDiv, MARK, readableText } from './marks.js';

/** Besides divs, what a search result or the switch between views may lead to. */
const PASSAGES = [
  'l',
  'p',
  'ab',
  'head',
  'stage',
  'item',
  'castItem',
  'row',
  'titlePage',
  'opener',
  'closer',
];

export const markLines = defineStep({
  name: 'mark-lines',
  description:
    'Names the divs, lines and paragraphs that have no number, so that every view can link to them',
  internal: true,
  inputs: { source: 'xml' },
  outputs: { result: 'xml' },
  options: z.object({ profile: profileOption }),
  async run({ source }, options, context) {
    const profile = await profileFor(context, options.profile);
    const counts =
      profile.site.lines.count && !descendants(readableText(source), 'l').some((l) => isNumbered(l, profile));
    const last = { div: 0, passage: 0, verse: 0 };
    const result = rewriteTei(source, {
      teiHeader: (header) => header,
      '*'(element, { copy, ancestors }) {
        if (isDiv(element)) return copy(withAttribute(element, MARK.id, `div${++last.div}`));
        if (!isTei(element, ...PASSAGES) || isNumbered(element, profile)) return copy(element);
        if (!counts || element.name.local !== 'l' || ancestors.some((outer) => isTei(outer, 'note', 'rdg'))) {
          return copy(withAttribute(element, MARK.id, `u${++last.passage}`));
        }
        // The later parts of a shared verse count with its first.
        if (!/^[MF]$/.test(attributeOf(element, 'part') ?? '') || last.verse === 0) last.verse++;
        return copy(withAttribute(element, MARK.count, String(last.verse)));
      },
    });
    return { result };
  },
});
