import {
  defineStep,
  keepingBaseUri,
  NS,
  option,
  sameName,
  z,
  type QName,
  type XmlElement,
} from '../../../engine/index.js';
import { MARKUP } from '../ports.js';
import { attributeName } from './attributes.js';
import { editMatches } from './edit.js';
import { findMatches, kindOfMatch, wrongMatch } from './matches.js';
import { bindingsFor } from './move-names.js';

export const rename = defineStep({
  name: 'rename',
  namespace: NS.p,
  description: 'Renames the matching elements, attributes or processing instructions',
  inputs: { source: MARKUP },
  outputs: { result: MARKUP },
  options: z.object({
    match: option.expression('/*').describe('The pattern of the nodes'),
    'new-name': option.qname().describe('Their new name'),
  }),
  async run({ source }, { match, 'new-name': name }, context) {
    const matches = await findMatches(context, match, source, ['element', 'attribute', 'instruction']);
    const owners = new Set<string>();
    for (const each of matches) {
      if (name.namespace && kindOfMatch(each) === 'instruction')
        throw wrongMatch('XC0013', match, each, 'whose name cannot be in a namespace');
      if (!each.attribute) continue;
      const owner = each.path.join('/');
      if (owners.has(owner)) throw wrongMatch('XC0023', match, each, 'and another one of the same element');
      owners.add(owner);
    }
    const result = editMatches(source, matches, {
      element: (element) => ({ ...element, name, namespaces: bindingsFor(name, element.namespaces) }),
      attribute: (owner, attribute, each) =>
        keepingBaseUri(renameAttribute(owner, attribute.name, attributeName(name)), each),
      node: (node) => (node.kind === 'instruction' ? { ...node, target: name.local } : node),
    });
    return { result };
  },
});

function renameAttribute(owner: XmlElement, from: QName, to: QName): XmlElement {
  const attributes = owner.attributes.flatMap((attribute) => {
    if (sameName(attribute.name, from)) return [{ ...attribute, name: to }];
    return sameName(attribute.name, to) ? [] : [attribute];
  });
  return { ...owner, attributes };
}
