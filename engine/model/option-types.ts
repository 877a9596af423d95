import * as z from 'zod';
import type { QName } from '../xml/names.js';
import type { Expression } from './expression.js';
import type { OptionMeta } from './option-schema.js';
import type { PropertyMap } from './property-map.js';
import type { Sequence } from './values.js';

function marked<Schema extends z.ZodType>(schema: Schema, pecia: OptionMeta): Schema {
  return schema.meta({ pecia });
}

const given = (value: unknown): boolean => value !== undefined;

/** Option types for what zod's own (string, boolean, number, enum, array, record) cannot say. */
export const option = {
  /** A file or folder, relative to where it was written. It arrives as an absolute URI. `named` gives short names. */
  path: (named?: Readonly<Record<string, string>>): z.ZodString =>
    marked(z.string(), { as: 'xs:anyURI', delivery: 'path', named }),

  qname: (): z.ZodType<QName> => marked(z.custom<QName>(given), { as: 'xs:QName', delivery: 'qname' }),

  /** An XPath expression or selection pattern, for `context.evaluate` or `context.match`. */
  expression: (fallback?: string): z.ZodType<Expression> =>
    marked(z.custom<Expression>(given), { as: 'xs:string', delivery: 'expression', fallback }),

  /** A map with QName keys. It arrives keyed by expanded name, and empty if it is not given. */
  parameters: (): z.ZodType<ReadonlyMap<string, Sequence>> =>
    marked(z.custom<ReadonlyMap<string, Sequence>>(given), {
      as: 'map(xs:QName, item()*)?',
      delivery: 'parameters',
    }),

  /** A value of any XPath sequence type, as it is. */
  value: (as: string): z.ZodType<Sequence> => marked(z.custom<Sequence>(given), { as, delivery: 'value' }),
};

/** Document properties, for `withPropertyMap`. They are optional if their type ends in `?`. */
export function propertiesOption(as: string): z.ZodType<PropertyMap> {
  return marked(z.custom<PropertyMap>(given), { as, delivery: 'properties' });
}
