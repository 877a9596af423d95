import {
  attributeOf,
  childElements,
  descendants,
  withAttribute,
  withChildren,
  type XmlDocument,
  type XmlElement,
} from '../../engine/index.js';
import { idIn } from '../pointers/edition.js';
import { isTei, rewriteTei, tei } from '../tei.js';
import { pecia } from '../text/generated.js';
import { plainLine } from '../text/plain-text.js';

/**
 * Joins `app` elements that are chained by `next`, as for an omission that runs across paragraphs.
 * The last one carries the entry and points back at the first, like an entry whose lemma overlaps other markup.
 * Links that do not report the same witnesses in the same way stay apart.
 */
export function joinChainedEntries(document: XmlDocument): XmlDocument {
  const chainOf = findChains(descendants(document, 'app'));
  if (chainOf.size === 0) return document;
  const starts = new Map(
    [...new Set(chainOf.values())].map((chain, index) => [chain, `pecia-chain-${index + 1}`]),
  );
  return rewriteTei(document, {
    app(app, { copy, children }) {
      const chain = chainOf.get(app);
      if (!chain) return copy(app);
      const start = starts.get(chain);
      return [
        app === chain[0] && tei('anchor', { 'xml:id': start }),
        childElements(app, 'lem').map((lem) => pecia('lemma', { class: 'lemma' }, children(lem))),
        app === chain.at(-1) &&
          withAttribute(withChildren(app, joinedContent(chain)), 'from', `#${start ?? ''}`),
      ];
    },
  });
}

/** The pointers may be on the entries or on their lemmas. */
function findChains(apps: readonly XmlElement[]): Map<XmlElement, XmlElement[]> {
  const valuesOf = (app: XmlElement, name: string): string[] =>
    [app, ...childElements(app, 'lem')].flatMap((each) => attributeOf(each, name) ?? []).map(idIn);
  const byId = new Map(apps.flatMap((app) => valuesOf(app, 'xml:id').map((id) => [id, app] as const)));
  const byPrevious = new Map(
    apps.flatMap((app) => valuesOf(app, 'prev').map((id) => [byId.get(id), app] as const)),
  );
  const chainOf = new Map<XmlElement, XmlElement[]>();
  const seen = new Set<XmlElement>();
  for (const app of apps) {
    seen.add(app);
    const next = byId.get(valuesOf(app, 'next')[0] ?? '') ?? byPrevious.get(app);
    if (!next || seen.has(next) || chainOf.has(next)) continue;
    const chain = chainOf.get(app) ?? [app];
    if (new Set([...chain, next].flatMap(signature)).size > 1) continue;
    chain.push(next);
    chainOf.set(app, chain).set(next, chain);
  }
  return chainOf;
}

/** None for a link that holds only a part of the lemma. */
function signature(app: XmlElement): string[] {
  const readings = childElements(app, 'rdg').map((each) => [
    attributeOf(each, 'wit'),
    attributeOf(each, 'type'),
  ]);
  return readings.length > 0 ? [JSON.stringify(readings)] : [];
}

function joinedContent(chain: readonly XmlElement[]): XmlElement[] {
  const lems = chain.flatMap((app) => childElements(app, 'lem'));
  const words = lems.map((lem) => plainLine(lem)).join(' ');
  const [main, ...others] = chain.filter((app) => signature(app).length > 0);
  const lemma = withAttribute(
    withChildren(childElements(main ?? tei('app'), 'lem')[0] ?? tei('lem'), []),
    'n',
    words,
  );
  const continued = others.map((app) => childElements(app, 'rdg'));
  const readings = childElements(main ?? tei('app'), 'rdg').map((reading, index) =>
    withChildren(reading, [reading.children, continued.map((parts) => [' ', parts[index]?.children])]),
  );
  const notes = chain.flatMap((app) => childElements(app).filter((child) => !isTei(child, 'lem', 'rdg')));
  return [lemma, ...readings, ...notes];
}
