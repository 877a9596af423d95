import {
  attributeOf,
  defineStep,
  descendants,
  normalizeSpace,
  withAttribute,
  type XmlElement,
} from '../../engine/public.js';
import { rewriteTei, witnessOf } from '../../tei/index.js';
import { MARK } from './marks.js';

export const numberPages = defineStep({
  name: 'number-pages',
  description: "Gives each pb with an n its page's place in the description, or else its own among all pb",
  internal: true,
  inputs: { source: { contentTypes: 'xml' } },
  outputs: { result: 'xml' },
  run({ source }, _, context) {
    const described = pagesByName(witnessOf(source)?.pages ?? []);
    const taken = new Set(descendants(source.tree, 'pb').map((pb) => described.get(nameOf(pb))));
    // `45a` is found under `45`. Reversed, so that the first of several wins.
    const byStem = new Map(
      [...described.keys()].reverse().map((name) => [name.replace(/(?<=\d)\D+$/, ''), name]),
    );
    let position = 0;
    const result = rewriteTei(source.tree, {
      pb(pb) {
        position++;
        const n = nameOf(pb);
        if (n === '') return pb;
        const page = described.get(n);
        const labelled = withAttribute(pb, MARK.label, String(page ?? n));
        if (page !== undefined) return withAttribute(labelled, MARK.page, String(page));
        // Such a name is a slip for that of a described page, so a number of its own would mislead.
        const longer = byStem.get(n);
        const isFree = longer === undefined && !taken.has(position);
        if (described.size > 0) {
          const outcome = isFree ? `it counts as page ${position}` : 'it is not in the page index';
          context.warn({
            code: 'unknown-page',
            message: `the description of this witness has no page "${n}", so ${outcome}`,
            location: pb.location,
            help: longer
              ? `did you mean "${longer}"?`
              : "make n the name of the page's transcript, without its extension",
          });
        }
        return isFree ? withAttribute(labelled, MARK.page, String(position)) : labelled;
      },
    });
    return { result };
  },
});

function nameOf(pb: XmlElement): string {
  return withoutLeadingZeros(normalizeSpace(attributeOf(pb, 'n') ?? ''));
}

/** Page numbers by the names of the files that transcribe them: `0045a.xml` is `45a`. */
function pagesByName(pages: readonly (readonly string[])[]): Map<string, number> {
  const entries = pages.flatMap((files, index) =>
    files.map((file) => [withoutLeadingZeros(file.replace(/\.xml$/i, '')), index + 1] as const),
  );
  // Reversed, so that the first page of a name wins.
  return new Map(entries.reverse());
}

function withoutLeadingZeros(name: string): string {
  return name.replace(/^0+(?=.)/, '');
}
