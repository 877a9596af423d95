import { attributeOf, defineStep, NS, option, qname, withAttribute, z } from '../../../engine/index.js';
import { MARKUP } from '../ports.js';
import { evaluateWithIndex, joinStrings } from '../xpath.js';
import { attributeName } from './attributes.js';
import { editMatches } from './edit.js';
import { findMatches } from './matches.js';

export const labelElements = defineStep({
  name: 'label-elements',
  namespace: NS.p,
  description: 'Gives each matching element an attribute with a computed label',
  inputs: { source: MARKUP },
  outputs: { result: MARKUP },
  options: z.object({
    attribute: option.qname().optional().describe('The name of the attribute; by default xml:id'),
    label: option
      .expression('concat("_",$p:index)')
      .describe('The XPath expression for the label; $p:index counts the matches'),
    match: option.expression('*').describe('The pattern of the elements'),
    replace: z.boolean().default(true).describe('Whether to replace a value that is already there'),
  }),
  async run({ source }, { attribute = qname('xml:id'), label, match, replace }, context) {
    const name = attributeName(attribute);
    const labelled = [];
    for (const [index, each] of (await findMatches(context, match, source, ['element'])).entries()) {
      const value = await evaluateWithIndex(context, label, [each], index + 1);
      labelled.push({ ...each, text: joinStrings(value, label.location) });
    }
    const result = editMatches(source, labelled, {
      element: (element, { text }) =>
        replace || attributeOf(element, name) === undefined ? withAttribute(element, name, text) : element,
    });
    return { result };
  },
});
