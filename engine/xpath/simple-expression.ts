import type { Expression } from '../model/expression.js';
import type { Value } from '../model/pipeline.js';
import { atomic, type Item, type Sequence } from '../model/values.js';
import { callAt, callsIn, functionKey, type Call } from '../model/xpath-syntax/calls.js';
import { parseXPath } from '../model/xpath-syntax/parse.js';
import type { Syntax } from '../model/xpath-syntax/syntax.js';
import { expandedName, isNcName, NS, resolveName, type Namespaces } from '../xml/names.js';

// What can be told about an expression without the XPath engine, whose loading costs more than a small run.

/** The few forms that most pipelines get by with. */
export type SimpleExpression =
  | { readonly kind: 'constant'; readonly value: Sequence }
  | { readonly kind: 'variable'; readonly name: string }
  | { readonly kind: 'context' }
  /** `p:document-property(., 'name')` */
  | { readonly kind: 'property'; readonly name: string }
  | { readonly kind: 'not' | 'exists' | 'empty'; readonly operand: SimpleExpression };

const parsed = new WeakMap<Expression, SimpleExpression | undefined>();

export function asSimple(expression: Expression): SimpleExpression | undefined {
  if (!parsed.has(expression))
    parsed.set(expression, simplify(parseXPath(expression.source), expression.namespaces));
  return parsed.get(expression);
}

const constant = (...value: Item[]): SimpleExpression => ({ kind: 'constant', value });

function simplify(syntax: Syntax | undefined, namespaces: Namespaces): SimpleExpression | undefined {
  if (!syntax) return undefined;
  const { kind, label, operands } = syntax;
  if (kind === 'context') return { kind };
  if (kind === 'string') return constant(atomic('string', label));
  if (kind === 'number')
    return /^(0|[1-9]\d{0,14})$/.test(label) ? constant(atomic('integer', label)) : undefined;
  if (kind === 'group') return operands.length === 0 ? constant() : simplify(operands[0], namespaces);
  if (kind === 'operation' && label === 'map') return simplifyMap(operands, namespaces);
  const variable = kind === 'variable' ? resolveName(label, namespaces) : undefined;
  if (variable) return { kind: 'variable', name: expandedName(variable) };
  const call = kind === 'call' ? callAt(syntax, namespaces) : undefined;
  return call && simplifyCall(call, namespaces);
}

function simplifyCall(call: Call, namespaces: Namespaces): SimpleExpression | undefined {
  const name = functionKey(call);
  const [first, second] = call.syntax.operands;
  if (call.arity === 0 && (name === 'true' || name === 'false')) return constant(atomic('boolean', name));
  if (call.arity === 1 && (name === 'not' || name === 'exists' || name === 'empty')) {
    const operand = simplify(first, namespaces);
    return operand && { kind: name, operand };
  }
  const isProperty = call.arity === 2 && name === `Q{${NS.p}}document-property` && first?.kind === 'context';
  return isProperty && second?.kind === 'string' && isNcName(second.label)
    ? { kind: 'property', name: second.label }
    : undefined;
}

/** A map of literals, as `serialization` usually is. Its operands are keys and values in turn. */
function simplifyMap(operands: readonly Syntax[], namespaces: Namespaces): SimpleExpression | undefined {
  const entries = new Map<string, Sequence>();
  for (let index = 0; index < operands.length; index += 2) {
    const key = operands[index];
    const entry = simplify(operands[index + 1], namespaces);
    if (key?.kind !== 'string' || entry?.kind !== 'constant' || entries.has(key.label)) return undefined;
    entries.set(key.label, entry.value);
  }
  const pairs = [...entries].map(([key, value]) => [atomic('string', key), value] as const);
  return constant({ kind: 'map', entries: pairs });
}

/** `function-lookup` may find any function. */
export function usesIteration(expression: Expression): boolean {
  const names = ['iteration-position', 'iteration-size', 'function-lookup'];
  return callsIn(expression).some(({ name }) => names.includes(name.local));
}

export function expressionsOf(value: Value): Expression[] {
  switch (value.kind) {
    case 'constant':
      return [];
    case 'select':
      return [
        value.expression,
        ...(value.expression.namespaceSources ?? []).flatMap(
          ({ binding, element }) => binding ?? element ?? [],
        ),
      ];
    case 'template':
    case 'path':
      return value.template.filter((part) => typeof part !== 'string');
    case 'sequence':
      return value.items.flatMap(expressionsOf);
    case 'map':
      return value.entries.flatMap(([, entry]) => expressionsOf(entry));
  }
}
