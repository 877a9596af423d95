import type { XmlParent } from '../../engine/index.js';

/** Whether a text has one of some names: of an element, or with `@` of an attribute outside the header. */
export type Has = (...names: string[]) => boolean;

/** Looks through a text once, so that each pass can tell whether it has anything to do. */
export function survey(root: XmlParent): Has {
  const elements = new Set<string>();
  const attributes = new Set<string>();
  const read = (parent: XmlParent, inHeader: boolean): void => {
    for (const node of parent.children) {
      if (node.kind !== 'element') continue;
      elements.add(node.name.local);
      if (!inHeader) for (const { name } of node.attributes) attributes.add(name.local);
      read(node, inHeader || node.name.local === 'teiHeader');
    }
  };
  read(root, false);
  return (...names) =>
    names.some((name) => (name.startsWith('@') ? attributes.has(name.slice(1)) : elements.has(name)));
}
