import {
  createAttribute,
  lexicalName,
  NS,
  option,
  qname,
  type QName,
  type Sequence,
  type XmlAttribute,
} from '../../../engine/index.js';
import { stepError } from '../errors.js';
import { joinStrings } from '../xpath.js';
import { isNamespaceName } from './matches.js';

export const wrapperAttributesOption = option
  .value('map(xs:QName, xs:anyAtomicType)?')
  .optional()
  .describe('Attributes for the wrapper, by name');

/** The attributes that a `map(xs:QName, xs:anyAtomicType)` describes. */
export function attributesFrom(value: Sequence = []): XmlAttribute[] {
  return value
    .flatMap((item) => (item.kind === 'map' ? item.entries : []))
    .map(([key, entry]) =>
      createAttribute(attributeName(key.kind === 'qname' ? key.name : qname(key.value)), joinStrings(entry)),
    );
}

/** A user's name for a new attribute, which must not be that of a namespace declaration. */
export function attributeName(name: QName): QName {
  if (!isNamespaceName(name)) return name.namespace === NS.xml ? { ...name, prefix: 'xml' } : name;
  throw stepError('XC0059', `"${lexicalName(name)}" would declare a namespace, not an attribute`, {
    help: 'use namespace-rename to move elements into a namespace',
  });
}
