import * as z from 'zod';
import type { JsonValue } from '../../model/values.js';
import { WHITESPACE_MODES } from '../compare/rules.js';

// Lists, documents and inner scenarios stay unknown here. They are checked one by one, so that a message names the item at fault.

const json = z.custom<JsonValue>();
const text = z.union([z.string(), z.number(), z.boolean()]).transform(String);
const reason = z.union([z.boolean(), z.string()]);
const count = z.int().min(0);
const settings = z.record(z.string(), json);

const marks = { label: text, pending: reason, focus: z.boolean(), xfail: reason };

export const marksSchema = z.object(marks).partial();

export const scenarioSchema = z
  .strictObject({
    ...marks,
    run: z.string(),
    step: z.string(),
    input: z.unknown(),
    inputs: z.record(z.string(), z.unknown()),
    options: settings,
    parameters: settings,
    files: z.record(z.string(), z.union([z.string(), z.strictObject({ file: z.string() })])),
    expect: z.unknown(),
    scenarios: z.array(z.unknown()),
    namespaces: z.record(z.string(), z.string()),
  })
  .partial();

export const importSchema = z.strictObject({ import: z.string() });

export const documentSchema = z
  .strictObject({
    xml: z.string(),
    html: z.string(),
    text,
    json,
    file: z.string(),
    'content-type': z.string(),
    properties: settings,
  })
  .partial();

export const problemSchema = z.union([
  z.string().transform((code) => ({ code, message: undefined })),
  z.strictObject({ code: z.string(), message: z.string() }).partial(),
]);

const scalar = z.union([z.string(), z.number(), z.boolean()]);

export const xpathSchema = z.union([z.string(), z.record(z.string(), z.union([scalar, z.array(scalar)]))]);

export const textSchema = text;

export const checkSchema = z
  .strictObject({
    ...marks,
    port: z.string(),
    position: z.union([z.int().min(1), z.literal('last')]),
    file: z.string(),
    'content-type': z.string(),
    folder: z.string(),
    select: z.string(),

    equals: z.unknown(),
    contains: z.unknown(),
    lacks: z.unknown(),
    matches: z.unknown(),
    xpath: z.unknown(),
    count: z.union([count, z.strictObject({ min: count, max: count }).partial()]),
    valid: z.unknown(),
    error: z.unknown(),
    warning: z.unknown(),
    warnings: z.array(z.string()),
    custom: z.strictObject({
      run: z.string(),
      step: z.string().optional(),
      options: settings.optional(),
      expect: z.unknown().optional(),
    }),

    whitespace: z.enum(WHITESPACE_MODES),
    'ignore-order': z.boolean(),
    'ignore-attributes': z.array(z.string()),
    wildcards: z.boolean(),
  })
  .partial();
