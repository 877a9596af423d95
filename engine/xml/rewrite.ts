import { append, withNodes } from './build.js';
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
  return new Rewriter(rules, namespace, text).copy(root);
}

class Rewriter implements Visit {
  readonly ancestors: XmlElement[] = [];
  readonly #named: ReadonlyMap<string, Rule> | undefined;
  readonly #fallback: Rule | undefined;

  constructor(
    { '*': fallback, ...named }: Readonly<Record<string, Rule>>,
    private readonly namespace: string | undefined,
    private readonly text: Rule<XmlText> | undefined,
  ) {
    this.#named = Object.keys(named).length > 0 ? new Map(Object.entries(named)) : undefined;
    this.#fallback = fallback;
  }

  get parent(): XmlElement | undefined {
    return this.ancestors.at(-1);
  }

  // Rules take these out of the visit, so they are bound.
  readonly apply = (nodes: readonly XmlNode[]): readonly XmlNode[] => this.#apply(nodes);
  readonly children = (parent: XmlParent): readonly XmlNode[] => this.#children(parent);
  readonly copy = <Parent extends XmlParent>(parent: Parent): Parent => this.#copy(parent);

  #copy<Parent extends XmlParent>(parent: Parent): Parent {
    const nodes = this.#children(parent);
    return nodes === parent.children ? parent : withNodes(parent, nodes);
  }

  #children(parent: XmlParent): readonly XmlNode[] {
    if (parent.kind === 'document' || parent.children.length === 0) return this.#apply(parent.children);
    this.ancestors.push(parent);
    const nodes = this.#apply(parent.children);
    this.ancestors.pop();
    return nodes;
  }

  #apply(nodes: readonly XmlNode[]): readonly XmlNode[] {
    let changed: XmlNode[] | undefined;
    let index = 0;
    for (const node of nodes) {
      const result = this.#replace(node);
      if (result !== node) changed ??= nodes.slice(0, index);
      if (changed) append(changed, result);
      index++;
    }
    // A copy has no spare room, which a growing array keeps for sixteen more nodes.
    return changed?.slice() ?? nodes;
  }

  #replace(node: XmlNode): XmlContent {
    if (node.kind === 'element') {
      const named = this.#named?.get(node.name.local);
      const applies = named && (this.namespace === undefined || node.name.namespace === this.namespace);
      const rule = applies ? named : this.#fallback;
      return rule ? rule(node, this) : this.#copy(node);
    }
    if (node.kind !== 'text' || !this.text) return node;
    const result = this.text(node, this);
    return result === node.value ? node : result;
  }
}
