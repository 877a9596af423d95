import { lexicalName, NS } from '../xml/names.js';
import type { FunctionItem, Item, NodeItem, Sequence } from './values.js';

/** What differs between XPath and XQuery source. */
interface Dialect {
  readonly quote: (text: string) => string;
  /** The source for an item that has no literal. */
  readonly refer: (item: NodeItem | FunctionItem) => string;
}

/** An expression that evaluates to `value`, with all its types. */
export function sourceOf(value: Sequence, dialect: Dialect): string {
  const { quote, refer } = dialect;
  const write = (item: Item): string => {
    switch (item.kind) {
      case 'atomic':
        return `Q{${NS.xs}}${item.type}(${quote(item.value)})`;
      case 'qname':
        return `QName(${quote(item.name.namespace)}, ${quote(lexicalName(item.name))})`;
      case 'array':
        return `[${item.members.map((member) => sourceOf(member, dialect)).join(', ')}]`;
      case 'map':
        return `map { ${item.entries.map(([key, entry]) => `${write(key)}: ${sourceOf(entry, dialect)}`).join(', ')} }`;
      default:
        return refer(item);
    }
  };
  return `(${value.map(write).join(', ')})`;
}
