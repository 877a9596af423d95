import { defineStep, tokensOf } from '../../engine/public.js';
import type { LinkList } from './pages/link-list.js';

export const checkLinks = defineStep({
  name: 'check-links',
  description: 'Reports the links that lead to no file or id of the site, and files that share a name',
  costly: true,
  internal: true,
  inputs: { source: 'json*' },
  run({ source }, _, context) {
    const lists = source as readonly LinkList[];
    const files = new Map<string, ReadonlySet<string>>();
    const names = new Set<string>();
    for (const [path, ids] of lists.flatMap((list) => list.files)) {
      if (names.has(path.toLowerCase())) {
        context.error({
          code: 'name-collision',
          message: `two files of the site are called ${path}`,
          help: 'rename the witness whose sigil reads like a section of another, or give each view its own folder',
        });
      }
      names.add(path.toLowerCase());
      files.set(path, new Set(tokensOf(ids)));
    }

    // A dead link in the frame of the pages is in all of them, and is reported once.
    const dead = new Map<string, string[]>();
    for (const [from, to, ids] of lists.flatMap((list) => list.links)) {
      const present = files.get(to);
      const missing = present
        ? tokensOf(ids)
            .filter((id) => !present.has(id))
            .map((id) => `${to}#${id}`)
        : [to];
      for (const target of missing) if (!dead.get(target)?.push(from)) dead.set(target, [from]);
    }
    for (const [target, [first = '', ...others]] of dead) {
      const pages = others.length === 0 ? `${first} links` : `${first} and ${others.length} more link`;
      context.warn({
        code: 'dead-link',
        message: `${pages} to ${target}, which is not in the site`,
        help: 'a template that replaces an element must keep its id: call the template pecia:attributes in it',
      });
    }
    return {};
  },
});
