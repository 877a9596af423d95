import {
  attributeOf,
  childElements,
  descendants,
  withAttribute,
  withChildren,
  type XmlElement,
} from '../../../engine/index.js';
import { rewriteTei, tei } from '../../../tei/tei.js';
import { idIn, wording } from './markup.js';

/**
 * Joins `app` elements that are chained by `next`, as for an omission that runs across paragraphs.
 * The last one carries the entry and points back at the first, like an entry whose lemma overlaps other markup.
 * Links that do not report the same witnesses in the same way stay apart.
 */
export function joinChainedEntries(text: XmlElement): XmlElement {
  const apps = descendants(text, 'app');
  const byId = new Map(apps.map((app) => [attributeOf(app, 'xml:id'), app]));
  const chainOf = new Map<XmlElement, XmlElement[]>();
  const seen = new Set<XmlElement>();
  for (const app of apps) {
    seen.add(app);
    const next = byId.get(idIn(attributeOf(app, 'next') ?? ''));
    if (!next || seen.has(next) || chainOf.has(next) || signature(next) !== signature(app)) continue;
    const chain = chainOf.get(app) ?? [app];
    chain.push(next);
    chainOf.set(app, chain).set(next, chain);
  }
  return rewriteTei(text, {
    app(app, { copy, children }) {
      const chain = chainOf.get(app);
      if (!chain) return copy(app);
      const start = `${attributeOf(chain.at(-1) ?? app, 'xml:id') ?? ''}.first`;
      return [
        app === chain[0] && tei('anchor', { 'xml:id': start }),
        childElements(app, 'lem').map(children),
        app === chain.at(-1) && withAttribute(withChildren(app, joinedContent(chain)), 'from', `#${start}`),
      ];
    },
  });
}

function signature(app: XmlElement): string {
  return JSON.stringify(
    childElements(app, 'rdg').map((reading) => [attributeOf(reading, 'wit'), attributeOf(reading, 'type')]),
  );
}

function joinedContent(chain: readonly XmlElement[]): XmlElement[] {
  const lems = chain.flatMap((app) => childElements(app, 'lem'));
  const lemma = withAttribute(withChildren(lems[0] ?? tei('lem'), []), 'n', lems.map(wording).join(' '));
  const [readings = [], ...continued] = chain.map((app) => childElements(app, 'rdg'));
  const joined = readings.map((reading, index) =>
    withChildren(reading, [reading.children, continued.map((parts) => [' ', parts[index]?.children])]),
  );
  const notes = chain.flatMap((app) =>
    childElements(app).filter(({ name }) => !/^(lem|rdg)$/.test(name.local)),
  );
  return [lemma, ...joined, ...notes];
}
