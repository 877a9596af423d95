import type { Expression } from '../model/expression.js';
import type { Value } from '../model/pipeline.js';
import { atomic, type Item, type Sequence } from '../model/values.js';
import { EQNAME, expandedName, NS, resolveName } from '../xml/names.js';

// What can be told about an expression without the XPath engine, whose loading costs more than a small run.

/** The few forms that most pipelines get by with. */
export type SimpleExpression =
  | { readonly kind: 'constant'; readonly value: Sequence }
  | { readonly kind: 'variable'; readonly name: string }
  | { readonly kind: 'context' }
  /** `p:document-property(., 'name')` */
  | { readonly kind: 'property'; readonly name: string }
  | { readonly kind: 'not' | 'exists' | 'empty'; readonly operand: SimpleExpression };

const VARIABLE = new RegExp(`^\\$(${EQNAME})$`, 'u');
const PROPERTY = /^(\w+):document-property\(\s*\.\s*,\s*(['"])([a-zA-Z][\w-]*)\2\s*\)$/;

const STRING = `'[^']*'|"[^"]*"`;
const ENTRY = String.raw`\s*(${STRING})\s*:\s*(${STRING}|\d+|true\(\)|false\(\))\s*`;
const MAP = new RegExp(String.raw`^map\s*\{(?:${ENTRY}(?:,${ENTRY})*|\s*)\}$`);

const parsed = new WeakMap<Expression, SimpleExpression | undefined>();

export function asSimple(expression: Expression): SimpleExpression | undefined {
  if (!parsed.has(expression)) parsed.set(expression, parse(expression.source.trim(), expression));
  return parsed.get(expression);
}

function parse(source: string, context: Expression): SimpleExpression | undefined {
  const constant = (...value: Item[]): SimpleExpression => ({ kind: 'constant', value });
  if (source === '.') return { kind: 'context' };
  if (source === '()') return constant();
  if (/^(0|[1-9]\d{0,14})$/.test(source)) return constant(atomic('integer', source));
  if (/^('[^']*'|"[^"]*")$/.test(source)) return constant(atomic('string', source.slice(1, -1)));
  if (/^(true|false)\(\)$/.test(source)) return constant(atomic('boolean', source.slice(0, -2)));
  if (MAP.test(source)) return parseMap(source, context);

  const variable = resolveName(VARIABLE.exec(source)?.[1] ?? '', context.namespaces);
  if (variable) return { kind: 'variable', name: expandedName(variable) };

  const [, prefix = '', , name] = PROPERTY.exec(source) ?? [];
  if (name && context.namespaces.get(prefix) === NS.p) return { kind: 'property', name };

  const [, kind, argument] = /^(not|exists|empty)\((.*)\)$/.exec(source) ?? [];
  const operand = argument === undefined ? undefined : parse(argument.trim(), context);
  return operand && { kind: kind as 'not' | 'exists' | 'empty', operand };
}

/** A map of literals, as `serialization` usually is. */
function parseMap(source: string, context: Expression): SimpleExpression | undefined {
  const entries = new Map<string, Sequence>();
  for (const [, key = '', literal = ''] of source.matchAll(new RegExp(ENTRY, 'g'))) {
    const entry = parse(literal, context);
    if (entry?.kind !== 'constant' || entries.has(key.slice(1, -1))) return undefined;
    entries.set(key.slice(1, -1), entry.value);
  }
  const pairs = [...entries].map(([key, value]) => [atomic('string', key), value] as const);
  return { kind: 'constant', value: [{ kind: 'map', entries: pairs }] };
}

export function usesIteration({ source }: Expression): boolean {
  return /iteration-(position|size)/.test(source);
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
