import {
  attributeOf,
  defineStep,
  normalizeSpace,
  tokensOf,
  withAttribute,
  type XmlElement,
} from '../../engine/index.js';
import { witnessOf } from '../edition/witness.js';
import { rewriteTei } from '../tei/tei.js';
import { MARK } from './marks.js';

export const numberPages = defineStep({
  name: 'number-pages',
  description: "Gives each pb with an n its page's place in the description, or else its own among all pb",
  inputs: { source: { contentTypes: 'xml' } },
  outputs: { result: 'xml' },
  run({ source }, _, context) {
    const described = pagesByName(witnessOf(source)?.pages ?? []);
    let position = 0;
    const result = rewriteTei(source.tree, {
      pb(pb) {
        position++;
        const n = withoutLeadingZeros(normalizeSpace(attributeOf(pb, 'n') ?? ''));
        if (n === '') return pb;
        const page = described.get(n);
        if (page === undefined && described.size > 0) {
          context.warn({
            code: 'unknown-page',
            message: `the description of this witness has no page "${n}", so it counts as page ${position}`,
            location: pb.location,
            help: "make n the name of the page's transcript, without its extension",
          });
        }
        const numbered = withAttribute(pb, MARK.page, String(page ?? position));
        return withAttribute(numbered, MARK.label, [...editionsOf(pb), page ?? n].join(' '));
      },
    });
    return { result };
  },
});

/** Page numbers by the names of the files that transcribe them: `0045a.xml` is `45a`. */
function pagesByName(pages: readonly (readonly string[])[]): Map<string, number> {
  const entries = pages.flatMap((files, index) =>
    files.map((file) => [withoutLeadingZeros(file.replace(/\.xml$/i, '')), index + 1] as const),
  );
  // Reversed, so that the first page of a name wins.
  return new Map(entries.reverse());
}

/** A critical text records the pages of several witnesses, so their labels must say whose they are. */
function editionsOf(pb: XmlElement): string[] {
  return tokensOf(attributeOf(pb, 'ed') ?? attributeOf(pb, 'edRef')).map((name) => name.replace(/^.*#/, ''));
}

function withoutLeadingZeros(name: string): string {
  return name.replace(/^0+(?=.)/, '');
}
