import { Text, type Node } from 'slimdom';
import { PeciaError } from '../diagnostics/problem.js';
import { atomic, type Item, type MapItem, type NodeItem, type Sequence } from '../model/values.js';
import { NS, qname } from '../xml/names.js';

// As JavaScript values, results would lose their types, and maps could hold no sequences. So a function of ours
// turns each item into an array that starts with its kind.

export type Delivered = readonly (
  | readonly ['node', Node]
  | readonly ['qname', lexical: string, namespace: string]
  | readonly ['atomic', type: string, value: string]
  | readonly ['array', readonly Delivered[]]
  | readonly ['map', readonly (readonly [key: Delivered, value: Delivered])[]]
  | readonly ['function']
)[];

/** Each comes before the type that it is derived from. */
const TYPES =
  `string boolean integer decimal double float untypedAtomic anyURI dateTime date time dayTimeDuration
  yearMonthDuration duration gYearMonth gYear gMonthDay gMonth gDay hexBinary base64Binary`.split(/\s+/);

const [FN, MAP, ARRAY] = [`Q{${NS.fn}}`, `Q{${NS.fn}/map}`, `Q{${NS.fn}/array}`];

export const DELIVER = `Q{${NS.pecia}}deliver`;

export const DELIVERY = `declare function ${DELIVER}($items) {
  array {
    for $item in $items return typeswitch ($item)
      case node() return ['node', $item]
      ${TYPES.map((type) => `case xs:${type} return ['atomic', '${type}', ${FN}string($item)]`).join('\n')}
      case xs:QName return ['qname', ${FN}string($item), ${FN}string(${FN}namespace-uri-from-QName($item))]
      case array(*) return ['array', array { for $index in 1 to ${ARRAY}size($item) return ${DELIVER}($item($index)) }]
      case map(*) return ['map', array { for $key in ${MAP}keys($item) return [${DELIVER}($key), ${DELIVER}($item($key))] }]
      default return ['function']
  }
};`;

export function readDelivered(delivered: Delivered, itemOf: (node: Node) => NodeItem): Sequence {
  const read = (inner: Delivered): Sequence => readDelivered(inner, itemOf);
  return delivered.flatMap((each): Item | [] => {
    switch (each[0]) {
      case 'node':
        return each[1] instanceof Text && each[1].data === '' ? [] : itemOf(each[1]);
      case 'qname':
        return { kind: 'qname', name: qname(each[1], each[2]) };
      case 'atomic':
        // fontoxpath keeps a decimal as a double, and writes a small one with an exponent.
        return atomic(each[1] === 'decimal' && /e/i.test(each[2]) ? 'double' : each[1], each[2]);
      case 'array':
        return { kind: 'array', members: each[1].map(read) };
      case 'map':
        return { kind: 'map', entries: each[1].map(([key, value]) => [read(key)[0] as MapKey, read(value)]) };
      case 'function':
        throw new PeciaError({ code: 'err:XC0104', message: 'a function cannot leave a query' });
    }
  });
}

type MapKey = MapItem['entries'][number][0];
