import {
  Document,
  nodeOf,
  NS,
  PeciaError,
  type Expression,
  type NodeItem,
  type QName,
  type StepContext,
  type XmlAttribute,
  type XmlDocument,
  type XmlNode,
} from '../../../engine/index.js';
import { stepError } from '../errors.js';

export type MatchKind = (XmlDocument | XmlNode | XmlAttribute)['kind'] | 'namespace';

const KIND_NAMES: Readonly<Record<MatchKind, string>> = {
  document: 'the document node',
  element: 'an element',
  attribute: 'an attribute',
  namespace: 'a namespace node',
  text: 'a text node',
  comment: 'a comment',
  instruction: 'a processing instruction',
};

export const CHILD_KINDS: readonly MatchKind[] = ['element', 'text', 'comment', 'instruction'];

/** The nodes that a pattern matches, in document order. A node that is not of an `allowed` kind is `err:XC0023`. */
export async function findMatches(
  context: StepContext,
  pattern: Expression,
  source: Document,
  allowed: readonly MatchKind[],
): Promise<NodeItem[]> {
  const matches = await context.match(pattern, source);
  const wrong = matches.find((match) => !allowed.includes(kindOfMatch(match)));
  if (wrong) throw wrongMatch('XC0023', pattern, wrong, 'which this step cannot change');
  return matches;
}

export function kindOfMatch(match: NodeItem): MatchKind {
  return match.attribute && isNamespaceName(match.attribute.name) ? 'namespace' : nodeOf(match).kind;
}

export function isNamespaceName({ namespace, prefix, local }: QName): boolean {
  return namespace === NS.xmlns || prefix === 'xmlns' || (namespace === '' && local === 'xmlns');
}

export function wrongMatch(code: string, pattern: Expression, match: NodeItem, why: string): PeciaError {
  return stepError(
    code,
    `the pattern "${pattern.source}" matches ${KIND_NAMES[kindOfMatch(match)]}, ${why}`,
    {
      location: pattern.location,
      help: 'narrow the pattern',
    },
  );
}
