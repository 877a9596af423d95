import {
  attributeOf,
  rewrite,
  withAttribute,
  type XmlDocument,
  type XmlElement,
} from '../../engine/index.js';
import type { Warn } from '../warn.js';
import { Pointers } from '../pointers/pointers.js';
import type { Profile } from '../profile/schema.js';

/** Gives the parts of a verse that a join shares between speakers their `part`. */
export function markAntilabes(document: XmlDocument, { antilabes }: Profile, warn: Warn): XmlDocument {
  const pointers = new Pointers(document, antilabes.join, warn);
  const parts = new Map<XmlElement, string>();
  for (const join of pointers.sources.keys()) {
    const targets = pointers.follow(join, 'target', 'that part of the verse is not marked');
    for (const [index, target] of targets.entries()) {
      if (!target) continue;
      const { element } = target;
      const part = index === 0 ? 'I' : index === targets.length - 1 ? 'F' : 'M';
      const written = attributeOf(element, 'part');
      if (written !== undefined && written !== part) {
        warn({
          code: 'conflicting-part',
          message: `this ${element.name.local} has part="${written}", but a join makes it part "${part}"; the join wins`,
          location: element.location,
          related: [{ message: 'joins the parts', location: join.location }],
          help: 'remove the attribute, or correct the order of the targets',
        });
      }
      parts.set(element, part);
    }
  }
  if (parts.size === 0) return document;
  return rewrite(document, {
    '*': (element, { copy }) => {
      const part = parts.get(element);
      return part === undefined ? copy(element) : withAttribute(copy(element), 'part', part);
    },
  });
}
