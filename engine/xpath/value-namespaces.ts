import type { StaticContext } from '../model/expression.js';
import { nodeOf, type AtomicItem, type Item, type Sequence } from '../model/values.js';
import { NCNAME } from '../xml/names.js';

// A pattern or a name that is passed on as a string keeps the meaning that its prefixes had where it was written
// (XProc 3.1, "Namespaces on variables and options").

export type Bindings = readonly (readonly [prefix: string, namespace: string])[];

/** The XPath engine makes new items, so the bindings survive only a bare `$name`, as the specification asks. */
export interface BoundItem extends AtomicItem {
  readonly bindings?: Bindings;
}

const PREFIX = new RegExp(`${NCNAME}(?=:)`, 'gu');

/** A value as an option or variable holds it: its strings remember the bindings of the prefixes in them. */
export function withBindings(value: Sequence, { namespaces }: StaticContext): Sequence {
  return value.map((item): Item | BoundItem => {
    if (item.kind !== 'atomic' || item.type === 'anyURI' || !item.value.includes(':')) return item;
    const used = new Set(item.value.match(PREFIX));
    const bindings = [
      ...new Map([...bindingsOf(item), ...[...namespaces].filter(([prefix]) => used.has(prefix))]),
    ];
    return bindings.length > 0 ? { ...item, bindings } : item;
  });
}

/** The context in which a value is read: where it was selected, with the bindings that it brings along. */
export function contextOfValue([first]: Sequence, context: StaticContext): StaticContext {
  const brought = first ? bindingsOf(first).filter(([prefix]) => prefix !== '') : [];
  return brought.length > 0
    ? { ...context, namespaces: new Map([...context.namespaces, ...brought]) }
    : context;
}

/** The bindings that an item brings along: those of a node, or of the place where a string was written. */
export function bindingsOf(item: Item | BoundItem): Bindings {
  if (item.kind !== 'node') return ('bindings' in item && item.bindings) || [];
  // A document is left alone, since it may not have been parsed yet.
  if (item.path.length === 0) return [];
  const node = nodeOf({ ...item, attribute: undefined });
  const element = node.kind === 'element' ? node : nodeOf({ ...item, path: item.path.slice(0, -1) });
  return element.kind === 'element' ? [...element.namespaces] : [];
}
