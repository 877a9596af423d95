import type * as z from 'zod';
import { NO_NAMESPACES, NS, qname } from '../xml/names.js';
import type { Argument, OptionDeclaration } from './pipeline.js';
import { resolvePath } from './uri.js';
import { atomic, entriesOfMap, stringOf, toJson, type Item, type Sequence } from './values.js';

// Reads zod schemas without loading zod, so that a step with no options starts without it.

export interface OptionMeta {
  /** The XPath sequence type that values are converted to. */
  readonly as: string;
  /** The JavaScript form in which the step gets them. */
  readonly delivery: 'json' | 'path' | 'qname' | 'expression' | 'parameters' | 'properties' | 'value';
  readonly named?: Readonly<Record<string, string>>;
  /** The source of a default expression. */
  readonly fallback?: string;
}

/** One option of a step function: how it is declared, and how a value becomes the input of its schema. */
export interface OptionAdapter {
  readonly declaration: OptionDeclaration;
  readonly deliver: (argument: Argument | undefined) => unknown;
}

interface Shape extends OptionMeta {
  readonly optional?: boolean;
  readonly many?: boolean;
  readonly description?: string;
  readonly default?: unknown;
  readonly values?: Sequence;
}

const XS = new Map([['xs', NS.xs]]);

export function adaptOption(name: string, schema: z.core.$ZodType): OptionAdapter {
  const shape = shapeOf(schema);
  const { delivery, named, values, description, many, fallback } = shape;
  const optional =
    shape.optional === true ||
    delivery === 'parameters' ||
    (delivery === 'properties' && shape.as.endsWith('?')) ||
    fallback !== undefined;
  const complete = delivery === 'value' || /[?*]$/.test(shape.as);
  const occurrence = many ? '*' : shape.optional && shape.default === undefined ? '?' : '';
  const shown = shape.default ?? fallback;
  return {
    declaration: {
      name: qname(name),
      required: !optional,
      as: { source: complete ? shape.as : shape.as + occurrence, namespaces: XS },
      form: delivery === 'path' || delivery === 'expression' ? delivery : undefined,
      defaultText: typeof shown === 'string' ? shown : JSON.stringify(shown),
      description,
      named,
      values,
    },
    deliver: (argument) => deliver(shape, argument),
  };
}

function deliver(shape: Shape, argument: Argument | undefined): unknown {
  const { delivery, fallback, named } = shape;
  const [first] = argument?.value ?? [];
  if (delivery === 'value') return argument?.value;
  if (delivery === 'parameters') return entriesOfMap(argument?.value);
  if (delivery === 'properties')
    return {
      entries: entriesOfMap(argument?.value),
      namespaces: argument?.context.namespaces ?? NO_NAMESPACES,
    };
  if (!argument || !first) {
    if (fallback !== undefined) return { source: fallback, namespaces: NO_NAMESPACES };
    if (delivery === 'path' && typeof shape.default === 'string')
      return resolvePath(named?.[shape.default] ?? shape.default);
    return argument && shape.many && !shape.optional ? [] : undefined;
  }
  const convert = (item: Item): unknown => {
    if (delivery === 'qname' && item.kind === 'qname') return item.name;
    return delivery === 'expression' ? { ...argument.context, source: stringOf(item) } : toJson([item]);
  };
  if (shape.many) return argument.value.map(convert);
  return argument.value.length > 1 ? toJson(argument.value) : convert(first);
}

function shapeOf(schema: z.core.$ZodType): Shape {
  const meta = (schema as z.ZodType).meta();
  const shape = (meta?.pecia as OptionMeta | undefined) ?? plainShape((schema as z.core.$ZodTypes)._zod.def);
  return meta?.description === undefined ? shape : { ...shape, description: meta.description };
}

function plainShape(definition: z.core.$ZodTypes['_zod']['def']): Shape {
  const json = (as: string): Shape => ({ as, delivery: 'json' });
  switch (definition.type) {
    case 'optional':
      return { ...shapeOf(definition.innerType), optional: true };
    case 'default':
    case 'prefault':
      return { ...shapeOf(definition.innerType), optional: true, default: definition.defaultValue };
    case 'pipe':
      return shapeOf(definition.in);
    case 'array': {
      const member = shapeOf(definition.element);
      return { ...member, as: member.as.replace(/[?*]$/, ''), many: true };
    }
    case 'string':
      return json('xs:string');
    case 'boolean':
      return json('xs:boolean');
    case 'number':
      return json(isInteger(definition) ? 'xs:integer' : 'xs:double');
    case 'enum':
      return {
        ...json('xs:string'),
        values: Object.values(definition.entries).map((v) => atomic('string', String(v))),
      };
    case 'record':
    case 'object':
      return json('map(*)');
    default:
      return json('item()*');
  }
}

function isInteger(definition: z.core.$ZodNumberDef): boolean {
  const parts = [definition, ...(definition.checks ?? []).map((check) => check._zod.def)];
  return parts.some((part) => 'format' in part && String(part.format).includes('int'));
}
