import { attributeOf } from '../../xml/query.js';
import type { XmlElement } from '../../xml/tree.js';
import { childrenOf } from './elements.js';
import { literal } from './expressions.js';
import { expandNames } from './names.js';

/** Where the defaults of XProc 1.0 differ from those of the serializer. */
const DEFAULTS = { method: 'xml', indent: 'false', 'omit-xml-declaration': 'true' } as const;

/** The `serialization` map of an output, from the `p:serialization` that names it. */
export function serializationMap(output: XmlElement, declaration: XmlElement): string {
  const parameters = new Map<string, string>(Object.entries(DEFAULTS));
  for (const element of childrenOf(declaration, 'serialization')) {
    if (attributeOf(element, 'port') !== attributeOf(output, 'port')) continue;
    for (const { name, value } of element.attributes) {
      if (name.namespace !== '' || ['port', 'use-when'].includes(name.local)) continue;
      parameters.set(
        name.local,
        name.local === 'cdata-section-elements' ? expandNames(value, element.namespaces) : value,
      );
    }
  }
  return `map{${[...parameters].map((entry) => entry.map(literal).join(':')).join(',')}}`;
}
