import {
  createElement,
  DEFAULT_CONTENT_TYPES,
  defineStep,
  Document,
  isWhitespace,
  nodeOf,
  NS,
  option,
  recastProperties,
  withChildren,
  z,
  type Expression,
  type NodeItem,
  type Sequence,
  type StepContext,
  type XmlContent,
  type XmlElement,
  type XmlParent,
} from '../../../engine/index.js';
import { MARKUP, XML } from '../ports.js';
import { deepEqual } from '../xpath.js';
import { attributesFrom, wrapperAttributesOption } from './attributes.js';
import { editMatches } from './edit.js';
import { CHILD_KINDS, findMatches } from './matches.js';

/** Neighbouring children, by index, that get one wrapper. */
interface Run {
  readonly start: number;
  end: number;
  readonly key: Sequence | undefined;
}

type Parent = NodeItem & { readonly runs: Run[] };

export const wrap = defineStep({
  name: 'wrap',
  namespace: NS.p,
  description: 'Puts a new element around the matching nodes',
  inputs: { source: MARKUP },
  outputs: { result: XML },
  options: z.object({
    wrapper: option.qname().describe('The name of the new element'),
    match: option.expression().describe('The pattern of the nodes'),
    'group-adjacent': option
      .expression()
      .optional()
      .describe('An XPath expression; neighbours with the same value share a wrapper'),
    attributes: wrapperAttributesOption,
  }),
  async run({ source }, options, context) {
    const attributes = attributesFrom(options.attributes);
    const matches = await findMatches(context, options.match, source, ['document', ...CHILD_KINDS]);
    const wrapNodes = (content: XmlContent): XmlElement =>
      createElement(options.wrapper, attributes, content);
    const wrapRuns = ({ children }: XmlParent, { runs }: Parent): XmlContent => [
      runs.map(({ start, end }, index) => [
        children.slice(runs[index - 1]?.end ?? 0, start),
        wrapNodes(children.slice(start, end)),
      ]),
      children.slice(runs.at(-1)?.end),
    ];
    const { tree } = editMatches(source, await findRuns(context, matches, options['group-adjacent']), {
      element: (element, parent) => withChildren(element, wrapRuns(element, parent)),
      document: wrapRuns,
    });
    const whole = matches[0]?.path.length === 0;
    const properties =
      source.contentType === DEFAULT_CONTENT_TYPES.xml
        ? source
        : recastProperties(source, DEFAULT_CONTENT_TYPES.xml);
    return { result: Document.xml(whole ? wrapNodes(tree.children) : tree, properties) };
  },
});

/** The parents of the matches, each with the runs of its children that are to be wrapped. */
async function findRuns(
  context: StepContext,
  matches: readonly NodeItem[],
  groupAdjacent: Expression | undefined,
): Promise<Parent[]> {
  const parents = new Map<string, Parent>();
  for (const match of matches) {
    const index = match.path.at(-1);
    if (index === undefined) continue;
    const path = match.path.slice(0, -1);
    const parent = parents.get(path.join('/')) ?? { ...match, path, runs: [] };
    parents.set(path.join('/'), parent);
    const key = groupAdjacent && (await context.evaluate(groupAdjacent, { context: [match] }));
    const last = parent.runs.at(-1);
    if (key && last?.key && isBlank(parent, last.end, index) && (await deepEqual(context, key, last.key)))
      last.end = index + 1;
    else parent.runs.push({ start: index, end: index + 1, key });
  }
  return [...parents.values()];
}

/** Whether only white space, comments and processing instructions stand between two children. */
function isBlank(parent: NodeItem, start: number, end: number): boolean {
  const node = nodeOf(parent);
  const between = 'children' in node ? node.children.slice(start, end) : [];
  return between.every(
    (child) => child.kind !== 'element' && (child.kind !== 'text' || isWhitespace(child.value)),
  );
}
