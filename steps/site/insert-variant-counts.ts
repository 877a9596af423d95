import { defineStep, Document } from '../../engine/public.js';
import { START_TAG, valueIn } from './pages/start-tags.js';
import { groupOf } from './variants/groups.js';
import type { Counts } from './variants/readings.js';

export const insertVariantCounts = defineStep({
  name: 'insert-variant-counts',
  description:
    'Tells each line of the finished pages how many witnesses and variants it has, and in which file',
  internal: true,
  inputs: {
    source: {
      contentTypes: 'text json',
      sequence: true,
      description: 'The files of one witness from assemble-pages, and its counts from collate-lines',
    },
  },
  outputs: { result: { contentTypes: 'text', sequence: true } },
  run({ source }) {
    const pages = source.filter(({ kind }) => kind === 'text');
    const counts = source.filter(({ kind }) => kind === 'json').flatMap(({ json }) => json as Counts);
    if (counts.length === 0) return { result: pages };

    const byNumber = new Map(counts.map((count) => [count[0], count]));
    const insert = (tag: string, attributes: string): string => {
      const n = valueIn(attributes, 'data-n');
      if (n === undefined) return tag;
      const own = byNumber.get(n);
      const blocks = own
        ? [own]
        : n
            .split(' ')
            .map((number) => byNumber.get(number))
            .filter((count) => count !== undefined);
      return blocks.length === 0 ? tag : `${tag.slice(0, -1)}${countAttributes(blocks)}>`;
    };
    return { result: pages.map((page) => Document.text(page.text.replace(START_TAG, insert), page)) };
  },
});

/** A line has several blocks only if its numbers lie in different batches. */
function countAttributes(blocks: Counts): string {
  const witnesses = Math.max(...blocks.map(([, count]) => count));
  const variants = Math.max(...blocks.map(([, , count]) => count));
  const groups = [...new Set(blocks.map(([n]) => groupOf(n)))].join(' ');
  return ` data-varcount="${witnesses}" data-variants="${variants}" data-vargroup="${groups}"`;
}
