import {
  baseUriOfNode,
  defineStep,
  nodeOf,
  NS,
  option,
  resolveUri,
  textOf,
  withAttribute,
  withChildren,
  z,
  type NodeItem,
} from '../../../engine/index.js';
import { MARKUP } from '../ports.js';
import { editMatches } from './edit.js';
import { findMatches } from './matches.js';

export const makeAbsoluteUris = defineStep({
  name: 'make-absolute-uris',
  namespace: NS.p,
  description: 'Resolves the URI in each matching element or attribute',
  inputs: { source: MARKUP },
  outputs: { result: MARKUP },
  options: z.object({
    match: option.expression().describe('The pattern of the elements and attributes'),
    'base-uri': option
      .path()
      .optional()
      .describe('What to resolve against; by default the base URI of the match'),
  }),
  async run({ source }, { match, 'base-uri': given }, context) {
    const matches = await findMatches(context, match, source, ['element', 'attribute']);
    const resolve = (item: NodeItem): string =>
      resolveUri(textOf(nodeOf(item)).trim(), given ?? baseUriOfNode(item));
    const result = editMatches(source, matches, {
      element: (element, item) => withChildren(element, resolve(item)),
      attribute: (owner, { name }, item) => withAttribute(owner, name, resolve(item)),
    });
    return { result };
  },
});
