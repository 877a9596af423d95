import { defineStep, Document } from '../../engine/public.js';
import { asSite, placed, propertyOf } from './site.js';
import { collate, type Block } from './variants/collate.js';
import { appendTo, groupOf } from './variants/groups.js';
import type { Counts, Readings } from './variants/readings.js';
import { variantsPage } from './variants/variants-page.js';

export const collateLines = defineStep({
  name: 'collate-lines',
  description:
    'Compares the witnesses of one batch of lines, and makes a file of variants for every ten lines',
  internal: true,
  inputs: {
    source: { contentTypes: 'json', sequence: true, description: 'One batch from extract-readings' },
    site: 'json',
  },
  outputs: {
    result: { contentTypes: 'text', sequence: true, description: 'The files' },
    counts: { contentTypes: 'json', sequence: true, description: 'For each witness, those of its own lines' },
  },
  run({ source, site: json }) {
    const site = asSite(json);
    const witnesses = source.map((document) => document.json as Readings);
    const blocks = source[0] ? collate(witnesses, propertyOf(source[0], 'batch')) : [];

    const groups = new Map<string, Block[]>();
    for (const block of blocks.toSorted(byNumber)) appendTo(groups, groupOf(block.n), block);
    const result = [...groups].map(([group, members]) =>
      placed(Document.text(variantsPage(group, members, site)), site, 'variants', `${group}.html`),
    );

    const worthOpening = new Map(blocks.filter(tellsMore).map((block) => [block.n, block]));
    const counts = witnesses.flatMap(({ token, edited }) => {
      const own = new Set(edited.flatMap(({ n }) => [n, ...n.split(' ')]));
      const found: Counts = [...own].flatMap((n) => {
        const block = worthOpening.get(n);
        return block ? [[n, block.witnesses, block.variants] as const] : [];
      });
      return found.length > 0 ? [Document.json(found).withProperties({ token })] : [];
    });
    return { result, counts };
  },
});

/** Whether a block shows more than the one line that it is opened from. */
function tellsMore({ readings }: Block): boolean {
  return readings.flat().some((attestation, index) => index > 0 || attestation.changed.length > 0);
}

/** Numbers with the same digits, such as `before_57` and `57`, stay in the order of the witnesses' text. */
function byNumber(a: Block, b: Block): number {
  const digits = ({ n }: Block): number => Number(/\d+/.exec(n)?.[0] ?? 0);
  return digits(a) - digits(b);
}
