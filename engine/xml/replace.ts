import { withChildren } from './build.js';
import type { XmlContent, XmlDocument, XmlNode, XmlParent } from './tree.js';

export interface Replacement {
  /** Child indexes from the document node down; empty for the document's whole content. */
  readonly path: readonly number[];
  readonly content: XmlContent;
}

/** Replaces the nodes at the given paths. A replacement inside another has no effect. */
export function replaceAt(document: XmlDocument, replacements: readonly Replacement[]): XmlDocument {
  const whole = replacements.find(({ path }) => path.length === 0);
  return whole ? withChildren(document, whole.content) : replaceBelow(document, replacements, 0);
}

function replaceBelow<Parent extends XmlParent>(
  parent: Parent,
  all: readonly Replacement[],
  depth: number,
): Parent {
  const byChild = new Map<number | undefined, Replacement[]>();
  for (const replacement of all) {
    const index = replacement.path[depth];
    if (!byChild.get(index)?.push(replacement)) byChild.set(index, [replacement]);
  }
  const replace = (child: XmlNode, index: number): XmlContent => {
    const below = byChild.get(index);
    const own = below?.find(({ path }) => path.length === depth + 1);
    if (own) return own.content;
    return below && child.kind === 'element' ? replaceBelow(child, below, depth + 1) : child;
  };
  return withChildren(parent, parent.children.map(replace));
}
