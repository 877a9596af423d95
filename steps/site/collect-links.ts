import { posix } from 'node:path';
import { unescape } from 'node:querystring';
import { defineStep, Document } from '../../engine/public.js';
import { hasScheme } from '../toolkit.js';
import type { LinkList } from './pages/link-list.js';
import { START_TAG, valueIn } from './pages/start-tags.js';
import { propertyOf } from './site.js';

export const collectLinks = defineStep({
  name: 'collect-links',
  description:
    'Lists the ids and links in finished files, for check-links, and reports an id that a page has twice',
  internal: true,
  inputs: { source: { contentTypes: 'any', sequence: true } },
  outputs: { result: 'json' },
  run({ source }, _, context) {
    const scanned = source.map((file) => {
      const path = propertyOf(file, 'folder') + propertyOf(file, 'path');
      const { ids, hrefs } = scan(file.kind === 'text' && path.endsWith('.html') ? file.text : '');
      const seen = new Set<string>();
      for (const id of ids) {
        if (seen.has(id)) context.warn({ code: 'duplicate-id', message: `${path} has the id "${id}" twice` });
        seen.add(id);
      }
      return { path, ids: [...seen], targets: targetsOf(hrefs, path) };
    });
    // Sorted, so that the list stays the same when an edit only regroups the readings of a line.
    const list: LinkList = {
      files: scanned.map(({ path, ids }) => [path, ids.join(' ')]),
      links: scanned.flatMap(({ path, targets }) =>
        [...targets.keys()].sort().map((to) => [path, to, (targets.get(to) ?? []).sort().join(' ')] as const),
      ),
    };
    return { result: Document.json(list) };
  },
});

function scan(html: string): { ids: string[]; hrefs: Set<string> } {
  const ids: string[] = [];
  const hrefs = new Set<string>();
  for (const [, attributes] of html.matchAll(START_TAG)) {
    if (!attributes) continue;
    const id = valueIn(attributes, 'id');
    if (id !== undefined) ids.push(id);
    const href = valueIn(attributes, 'href') ?? valueIn(attributes, 'src');
    if (href !== undefined) hrefs.add(href);
  }
  return { ids, hrefs };
}

/** The ids that the relative links of a file ask for, by the path of their target. */
function targetsOf(hrefs: ReadonlySet<string>, from: string): Map<string, string[]> {
  const written = new Map<string, string[]>();
  for (const href of hrefs) {
    if (hasScheme(href) || href.startsWith('/')) continue;
    const [file = '', id] = href.split('#');
    const ids = written.get(file) ?? [];
    if (id) ids.push(decoded(id));
    written.set(file, ids);
  }
  const targets = new Map<string, string[]>();
  for (const [file, ids] of written) {
    const name = decoded(file.replace(/\?.*/, '')).replace(/\/$/, '/index.html');
    const path = name === '' ? from : posix.join(posix.dirname(from), name);
    targets.set(path, [...(targets.get(path) ?? []), ...ids]);
  }
  return targets;
}

function decoded(text: string): string {
  return text.includes('%') ? unescape(text) : text;
}
