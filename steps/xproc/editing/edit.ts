import {
  Document,
  recastAsText,
  withAttribute,
  withChildren,
  type Expression,
  type NodeItem,
  type StepContext,
  type XmlAttribute,
  type XmlContent,
  type XmlDocument,
  type XmlElement,
  type XmlNode,
  type XmlParent,
} from '../../../engine/index.js';
import { CHILD_KINDS, findMatches, kindOfMatch, type MatchKind } from './matches.js';

/** What to put in the place of a matched node. Its content has been edited already. */
export interface Edits<Match> {
  readonly element?: (element: XmlElement, match: Match) => XmlContent;
  /** Gives the new owner of the attribute. */
  readonly attribute?: (owner: XmlElement, attribute: XmlAttribute, match: Match) => XmlElement;
  /** Gives the new content of the document. */
  readonly document?: (document: XmlDocument, match: Match) => XmlContent;
  /** For text, comments, processing instructions, and elements that have no edit of their own. */
  readonly node?: (node: XmlNode, match: Match) => XmlContent;
}

/** The matches at and below one node. */
interface Branch<Match> {
  self?: Match;
  readonly attributes: Match[];
  readonly children: Map<number, Branch<Match>>;
}

/**
 * The source with its matched nodes edited, from the inside out. Only the paths to the matches are copied.
 * The properties stay, except that a document left with nothing but text becomes a text document.
 */
export function editMatches<Match extends NodeItem>(
  source: Document,
  matches: readonly Match[],
  edits: Edits<Match>,
): Document {
  const editChildren = <Parent extends XmlParent>(parent: Parent, { children }: Branch<Match>): Parent =>
    children.size === 0
      ? parent
      : withChildren(
          parent,
          parent.children.map((child, index) => editNode(child, children.get(index))),
        );

  const editNode = (node: XmlNode, branch: Branch<Match> | undefined): XmlContent => {
    if (!branch) return node;
    const { self, attributes } = branch;
    if (node.kind !== 'element') return self && edits.node ? edits.node(node, self) : node;
    let element = editChildren(node, branch);
    for (const match of attributes) {
      if (match.attribute && edits.attribute) element = edits.attribute(element, match.attribute, match);
    }
    const edit = edits.element ?? edits.node;
    return self && edit ? edit(element, self) : element;
  };

  const root = branchOut(matches);
  const tree = editChildren(source.tree, root);
  const edited = root.self && edits.document ? withChildren(tree, edits.document(tree, root.self)) : tree;
  const [only, second] = edited.children;
  return only?.kind === 'text' && !second ? recastAsText(source, only.value) : Document.xml(edited, source);
}

/** Puts each match's text in its place, or in its value if it is an attribute. */
export function replaceWithText(
  source: Document,
  matches: readonly (NodeItem & { readonly text: string })[],
): Document {
  const [first] = matches;
  if (first && kindOfMatch(first) === 'document') return recastAsText(source, first.text);
  return editMatches(source, matches, {
    node: (_, { text }) => text,
    attribute: (owner, { name }, { text }) => withAttribute(owner, name, text),
  });
}

/** Puts the same text in the place of all that a pattern matches. */
export async function replaceMatches(
  context: StepContext,
  pattern: Expression,
  source: Document,
  text: string,
): Promise<Document> {
  const matches = await findMatches(context, pattern, source, TEXT_REPLACEABLE_KINDS);
  return replaceWithText(
    source,
    matches.map((each) => ({ ...each, text })),
  );
}

/** Sets attributes on the elements that a pattern matches. */
export async function setOnMatches(
  context: StepContext,
  pattern: Expression,
  source: Document,
  attributes: readonly Pick<XmlAttribute, 'name' | 'value'>[],
): Promise<Document> {
  return editMatches(source, await findMatches(context, pattern, source, ['element']), {
    element: (element) =>
      attributes.reduce((owner, { name, value }) => withAttribute(owner, name, value), element),
  });
}

export const TEXT_REPLACEABLE_KINDS: readonly MatchKind[] = ['document', 'attribute', ...CHILD_KINDS];

function branchOut<Match extends NodeItem>(matches: readonly Match[]): Branch<Match> {
  const sprout = (): Branch<Match> => ({ attributes: [], children: new Map() });
  const root = sprout();
  for (const match of matches) {
    let branch = root;
    for (const index of match.path) {
      const child = branch.children.get(index) ?? sprout();
      branch.children.set(index, child);
      branch = child;
    }
    if (match.attribute) branch.attributes.push(match);
    else branch.self = match;
  }
  return root;
}
