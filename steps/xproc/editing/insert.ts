import { defineStep, nodeOf, NS, option, withChildren, z, type XmlContent } from '../../../engine/index.js';
import { MARKUP, MARKUP_OR_TEXT, MARKUP_OR_TEXT_SEQUENCE } from '../ports.js';
import { editMatches } from './edit.js';
import { CHILD_KINDS, findMatches, kindOfMatch, wrongMatch } from './matches.js';

export const insert = defineStep({
  name: 'insert',
  namespace: NS.p,
  description: 'Inserts documents into or beside the matching nodes',
  inputs: { source: MARKUP, insertion: { ...MARKUP_OR_TEXT_SEQUENCE, description: 'What to insert' } },
  outputs: { result: MARKUP_OR_TEXT },
  options: z.object({
    match: option.expression('/*').describe('The pattern of the nodes'),
    position: z
      .enum(['first-child', 'last-child', 'before', 'after'])
      .default('after')
      .describe('Where to insert, seen from a match'),
  }),
  async run({ source, insertion }, { match, position }, context) {
    const matches = await findMatches(context, match, source, ['document', ...CHILD_KINDS]);
    const added = insertion.map(({ tree }) => tree.children);
    const addTo = (old: XmlContent): XmlContent =>
      position === 'first-child' || position === 'before' ? [added, old] : [old, added];

    if (position === 'before' || position === 'after') {
      const document = matches.find((each) => kindOfMatch(each) === 'document');
      if (document) throw wrongMatch('XC0024', match, document, 'which has no siblings');
      return { result: editMatches(source, matches, { node: addTo }) };
    }
    const leaf = matches.find((each) => !('children' in nodeOf(each)));
    if (leaf) throw wrongMatch('XC0025', match, leaf, 'which has no children');
    const result = editMatches(source, matches, {
      element: (element) => withChildren(element, addTo(element.children)),
      document: ({ children }) => addTo(children),
    });
    return { result };
  },
});
