import { append } from './build.js';
import type { XmlContent, XmlElement, XmlNode, XmlParent, XmlText } from './tree.js';

/** A rule's view of where it is. It is valid only while the rule runs. */
export interface Visit {
  /** The source elements around the current node, outermost first. */
  readonly ancestors: readonly XmlElement[];
  readonly parent: XmlElement | undefined;
  /** The rewritten content of an element: return it to unwrap the element. */
  readonly children: (element: XmlElement) => readonly XmlNode[];
  /** The element with its content rewritten: what happens where no rule applies. */
  readonly copy: (element: XmlElement) => XmlElement;
  /** Applies the rules to any nodes, as if they stood at the current place. */
  readonly apply: (nodes: readonly XmlNode[]) => readonly XmlNode[];
}

export type Rule<Node = XmlElement> = (node: Node, visit: Visit) => XmlContent;

export interface RewriteOptions {
  /** Named rules apply only to elements in this namespace. By default they apply in any. */
  readonly namespace?: string;
  /** The rule for text nodes. */
  readonly text?: Rule<XmlText>;
}

/**
 * Rewrites the content of `root` from the top down, as XSLT templates would. `rules` are keyed by local
 * name, with `*` for all other elements. What a rule returns replaces the node and is not visited again.
 * Subtrees that no rule changes are shared with the source.
 */
export function rewrite<Root extends XmlParent>(
  root: Root,
  rules: Readonly<Record<string, Rule>>,
  { namespace, text }: RewriteOptions = {},
): Root {
  const named = new Map(Object.entries(rules));
  const fallback = named.get('*');
  const ancestors: XmlElement[] = [];

  const replace = (node: XmlNode): XmlContent => {
    if (node.kind === 'text' && text) {
      const result = text(node, visit);
      return result === node.value ? node : result;
    }
    if (node.kind !== 'element') return node;
    const applies = namespace === undefined || node.name.namespace === namespace;
    const rule = (applies ? named.get(node.name.local) : undefined) ?? fallback;
    return rule ? rule(node, visit) : copy(node);
  };

  const apply = (nodes: readonly XmlNode[]): readonly XmlNode[] => {
    let changed: XmlNode[] | undefined;
    let index = 0;
    for (const node of nodes) {
      const result = replace(node);
      if (result !== node) changed ??= nodes.slice(0, index);
      if (changed) append(changed, result);
      index++;
    }
    return changed ?? nodes;
  };

  const children = (parent: XmlParent): readonly XmlNode[] => {
    if (parent.kind === 'document') return apply(parent.children);
    ancestors.push(parent);
    const nodes = apply(parent.children);
    ancestors.pop();
    return nodes;
  };

  const copy = <Parent extends XmlParent>(parent: Parent): Parent => {
    const nodes = children(parent);
    return nodes === parent.children ? parent : { ...parent, children: nodes };
  };

  const visit: Visit = {
    ancestors,
    get parent() {
      return ancestors.at(-1);
    },
    children,
    copy,
    apply,
  };
  return copy(root);
}
