import {
  defineStep,
  Document,
  NS,
  option,
  z,
  type Expression,
  type Sequence,
  type StepContext,
} from '../../../engine/index.js';
import { attributesFrom, wrapperAttributesOption } from '../editing/attributes.js';
import { MARKUP_OR_TEXT_SEQUENCE, XML } from '../ports.js';
import { deepEqual } from '../xpath.js';
import { wrapDocuments } from './wrap-documents.js';

export const wrapSequence = defineStep({
  name: 'wrap-sequence',
  namespace: NS.p,
  description: 'Joins documents into one, inside a new root element',
  inputs: { source: MARKUP_OR_TEXT_SEQUENCE },
  outputs: { result: { ...XML, sequence: true } },
  options: z.object({
    wrapper: option.qname().describe('The name of the root element'),
    'group-adjacent': option
      .expression()
      .optional()
      .describe('An XPath expression; each run of documents with the same value is joined by itself'),
    attributes: wrapperAttributesOption,
  }),
  async run({ source }, options, context) {
    const attributes = attributesFrom(options.attributes);
    const groups = options['group-adjacent']
      ? await groupAdjacent(context, source, options['group-adjacent'])
      : [source];
    return { result: groups.map((group) => wrapDocuments(options.wrapper, attributes, group)) };
  },
});

async function groupAdjacent(
  context: StepContext,
  documents: readonly Document[],
  by: Expression,
): Promise<Document[][]> {
  const groups: { key: Sequence; members: Document[] }[] = [];
  for (const [index, document] of documents.entries()) {
    const key = await context.evaluate(by, {
      context: document,
      position: index + 1,
      size: documents.length,
    });
    const last = groups.at(-1);
    if (last && (await deepEqual(context, key, last.key))) last.members.push(document);
    else groups.push({ key, members: [document] });
  }
  return groups.map(({ members }) => members);
}
