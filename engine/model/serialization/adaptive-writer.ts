import { lexicalName } from '../../xml/names.js';
import { escapeAttribute } from '../../xml/serialize.js';
import { isNumeric, nodeOf, type AtomicItem, type Item, type Sequence } from '../values.js';
import { expander, verbatim } from './characters.js';
import type { Settings } from './settings.js';
import { treeOf, writeTree } from './write-tree.js';

/** The adaptive output method (Serialization 3.1, section 10), which can show any value. */
export function writeAdaptive(value: Sequence, settings: Settings): string {
  const expand = expander(settings, verbatim);
  const member = (items: Sequence): string => {
    const written = items.map(write).join(',');
    return items.length === 1 ? written : `(${written})`;
  };
  const write = (item: Item): string => {
    switch (item.kind) {
      case 'atomic':
        return expand(literalOf(item));
      case 'qname':
        return `Q{${item.name.namespace}}${item.name.local}`;
      case 'array':
        return `[${item.members.map(member).join(',')}]`;
      case 'map':
        return `map{${item.entries.map(([key, entry]) => `${write(key)}:${member(entry)}`).join(',')}}`;
      case 'function':
        return '(anonymous-function)';
      case 'node': {
        const node = nodeOf(item);
        if (node.kind === 'attribute') return `${lexicalName(node.name)}="${escapeAttribute(node.value)}"`;
        return writeTree(treeOf([item]), { ...settings, method: 'xml', omitXmlDeclaration: true });
      }
    }
  };
  return value.map(write).join(settings.itemSeparator ?? '\n');
}

const STRING_TYPES =
  /^(string|untypedAtomic|anyURI|normalizedString|token|language|NMTOKEN|(NC)?Name|ID(REF)?|ENTITY)$/;

function literalOf(item: AtomicItem): string {
  const { type, value } = item;
  if (type === 'boolean') return `${value}()`;
  if (STRING_TYPES.test(type)) return `"${value.replaceAll('"', '""')}"`;
  if (type === 'double' && Number.isFinite(Number(value))) {
    return Number(value)
      .toExponential()
      .replace(/^(-?\d)e/, '$1.0e')
      .replace('e+', 'e');
  }
  if (isNumeric(item) && type !== 'float') return value;
  return `xs:${type.endsWith('Duration') ? 'duration' : type}("${value}")`;
}
