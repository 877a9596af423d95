import { attributeOf, tokensOf, type XmlElement } from '../../../engine/public.js';
import { isTei } from '../../../tei/index.js';
import type { Authority, IndexKind } from './authority.js';
import type { Labels } from './labels.js';
import { printElement, walkPrinted } from './markup.js';

/** A `print:index` whose entries are in alphabetical order, each with the labels of its mentions. */
export function buildIndex(
  text: XmlElement,
  kind: IndexKind,
  authority: Authority,
  labels: Labels,
): XmlElement {
  const entries = new Map<string, string[]>();
  walkPrinted(text, (node) => {
    if (!isTei(node, ...kind.mentions) || /^(place|org)/.test(attributeOf(node, 'type') ?? '')) return;
    for (const pointer of tokensOf(attributeOf(node, 'ref'))) {
      const heading = authority(pointer, node);
      const places = entries.get(heading) ?? [];
      places.push(labels.start(node));
      if (heading !== '') entries.set(heading, places);
    }
  });
  const { compare } = new Intl.Collator('en', { numeric: true });
  const sorted = [...entries].sort(([a], [b]) => compare(a, b));
  return printElement(
    'index',
    { type: kind.type },
    sorted.map(([heading, places]) => printElement('entry', { target: places.join(' ') }, heading)),
  );
}
