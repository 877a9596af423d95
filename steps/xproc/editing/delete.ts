import { defineStep, keepingBaseUri, NS, option, withAttribute, z } from '../../../engine/index.js';
import { MARKUP, MARKUP_OR_TEXT } from '../ports.js';
import { editMatches } from './edit.js';
import { CHILD_KINDS, findMatches, kindOfMatch, wrongMatch } from './matches.js';

export const deleteNodes = defineStep({
  name: 'delete',
  namespace: NS.p,
  description: 'Removes the matching nodes with all that they hold',
  inputs: { source: MARKUP },
  outputs: { result: MARKUP_OR_TEXT },
  options: z.object({ match: option.expression().describe('The pattern of the nodes') }),
  async run({ source }, { match }, context) {
    const matches = await findMatches(context, match, source, ['attribute', 'namespace', ...CHILD_KINDS]);
    const namespace = matches.find((each) => kindOfMatch(each) === 'namespace');
    if (namespace) throw wrongMatch('XC0062', match, namespace, 'which only namespace-delete can remove');
    const result = editMatches(source, matches, {
      node: () => undefined,
      attribute: (owner, { name }, each) => keepingBaseUri(withAttribute(owner, name, undefined), each),
    });
    return { result };
  },
});
