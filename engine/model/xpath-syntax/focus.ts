// Which parts of an expression see the focus that it is evaluated with (XPath 3.1, 2.1.2).
import { NS, type Namespaces } from '../../xml/names.js';
import { callAt, functionKey, type XPathSource } from './calls.js';
import { parseXPath } from './parse.js';
import type { Syntax } from './syntax.js';

/** The standard functions that read the context even though they have arguments, with that arity. */
const READ_CONTEXT = new Set(['lang#1', 'id#1', 'idref#1', 'element-with-id#1', 'function-lookup#2']);

/** The standard functions without arguments that do not read it. */
const NEED_NOTHING = new Set([
  ...['true', 'false', 'error', 'static-base-uri', 'default-collation', 'default-language'],
  ...['current-date', 'current-time', 'current-dateTime', 'implicit-timezone'],
]);

/** In `a[b]/c = d`, these are `a` and `d`, and the parts around them. */
export function partsInFocus(syntax: Syntax): Syntax[] {
  const parts = [syntax];
  for (const part of parts) for (const operand of operandsInFocus(part)) parts.push(operand);
  return parts;
}

function operandsInFocus({ kind, operands }: Syntax): readonly Syntax[] {
  if (kind === 'root' || kind === 'function') return [];
  return kind === 'path' || kind === 'mapping' || kind === 'filter' ? operands.slice(0, 1) : operands;
}

/** False only if the expression certainly does not read the context item. */
export function mayUseContext({ source, namespaces }: XPathSource): boolean {
  const syntax = parseXPath(source);
  return !syntax || partsInFocus(syntax).some((part) => readsContext(part, namespaces));
}

function readsContext(part: Syntax, namespaces: Namespaces): boolean {
  const call = callAt(part, namespaces);
  if (!call) return ['context', 'root', 'step', 'lookup'].includes(part.kind);
  if (call.name.namespace !== NS.fn) return false;
  const name = functionKey(call);
  return call.arity === 0 ? !NEED_NOTHING.has(name) : READ_CONTEXT.has(`${name}#${call.arity}`);
}
