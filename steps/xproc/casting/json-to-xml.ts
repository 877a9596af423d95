import {
  createElement,
  isNumeric,
  NS,
  qname,
  serializeValue,
  stringOf,
  type Namespaces,
  type Sequence,
  type XmlContent,
  type XmlElement,
} from '../../../engine/index.js';
import { stepError } from '../errors.js';

const NAMESPACES: Namespaces = new Map([['', NS.fn]]);

/** A value in the "XML Representation of JSON" of XPath Functions 3.1. A sequence becomes an array, and a node a string. */
export function jsonToXml(value: Sequence, key?: string): XmlElement {
  const element = (local: string, content?: XmlContent): XmlElement => ({
    ...createElement(qname(local, NS.fn), { key }, content),
    namespaces: NAMESPACES,
  });
  const [item, second] = value;
  if (!item) return element('null');
  if (second)
    return element(
      'array',
      value.map((each) => jsonToXml([each])),
    );
  switch (item.kind) {
    case 'map':
      return element(
        'map',
        item.entries.map(([name, entry]) => jsonToXml(entry, stringOf(name))),
      );
    case 'array':
      return element(
        'array',
        item.members.map((member) => jsonToXml(member)),
      );
    case 'atomic':
      return element(item.type === 'boolean' ? 'boolean' : isNumeric(item) ? 'number' : 'string', item.value);
    case 'qname':
      return element('string', stringOf(item));
    case 'node':
      return element('string', serializeValue([item]));
    case 'function':
      throw stepError('XC0071', 'a function cannot be written as XML');
  }
}
