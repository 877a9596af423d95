import * as z from 'zod';
import { isNcName } from '../../xml/names.js';

// The grammar of a YAML pipeline. Steps are checked one at a time, since a step's key names its type.

const oneOrMany = <Schema extends z.ZodType>(schema: Schema): z.ZodUnion<[Schema, z.ZodArray<Schema>]> =>
  z.union([schema, z.array(schema)]);

const description = z.string().optional();
const name = z.string().refine(isNcName, 'use letters, digits, "-" and "_", and start with a letter');

const connection = z.union([
  z.string().describe('A step, port@step, a port of the pipeline, "current" or "error"'),
  z.strictObject({
    href: z.string().optional().describe('A file'),
    xml: z.string().optional().describe('An XML document, written out'),
    text: z.string().optional().describe('A text document; a value template'),
    json: z.unknown().optional().describe('A JSON document'),
    'content-type': z.string().optional(),
  }),
]);
export type ConnectionSyntax = z.infer<typeof connection>;

const connections = z.union([...connection.options, z.array(connection)]);
export type ConnectionsSyntax = z.infer<typeof connections>;

const portType = z
  .string()
  .describe('xml, html, text, json, binary, any or media types; with * for a sequence');
const port = { type: portType.optional(), primary: z.boolean().optional(), description };

const inputs = z.record(
  name,
  z.union([portType, z.strictObject({ ...port, default: connections.optional() })]),
);
export type InputsSyntax = z.infer<typeof inputs>;

const outputs = z.record(
  name,
  z.union([
    portType,
    z.strictObject({
      ...port,
      from: connections.optional(),
      serialization: z.record(z.string(), z.unknown()).optional(),
    }),
  ]),
);
export type OutputsSyntax = z.infer<typeof outputs>;

export const OPTION_TYPES = {
  string: 'xs:string?',
  path: 'xs:anyURI?',
  paths: 'xs:anyURI*',
  integer: 'xs:integer?',
  number: 'xs:double?',
  boolean: 'xs:boolean?',
  list: 'xs:string*',
  any: 'item()*',
} as const;

const option = z.strictObject({
  type: z.enum(Object.keys(OPTION_TYPES) as (keyof typeof OPTION_TYPES)[]).optional(),
  default: z.unknown().optional(),
  required: z.boolean().optional(),
  values: z
    .array(z.union([z.string(), z.number(), z.boolean()]))
    .optional()
    .describe('The only values allowed'),
  named: z.record(z.string(), z.string()).optional().describe('For a path: short names for files'),
  'keeps-record': z
    .boolean()
    .optional()
    .describe('For the path of a build folder: it holds the record of outputs'),
  description,
});
export type OptionSyntax = z.infer<typeof option>;

export const steps = z.array(z.unknown());

export const pipelineSchema = z.strictObject({
  name: name.optional().describe('What other pipelines call it; by default its file name'),
  description,
  import: oneOrMany(z.string()).optional().describe('Step modules, YAML pipelines and XProc files'),
  namespaces: z.record(z.string(), z.string()).optional().describe('Prefixes for expressions and step names'),
  inputs: inputs.optional(),
  outputs: outputs.optional(),
  options: z.record(name, option.nullable()).optional(),
  steps,
});

/** The keys that may stand beside a step's type. */
export const stepSchema = z.object({
  name: name.optional(),
  in: z.union([z.string(), z.array(connection), z.record(z.string(), connections)]).optional(),
  depends: oneOrMany(z.string()).optional(),
  message: z.string().optional(),
  timeout: z.number().positive().optional().describe('In seconds'),
});
export type StepSyntax = z.infer<typeof stepSchema>;

const subpipeline = z.strictObject({ outputs: outputs.optional(), steps });
export type SubpipelineSyntax = z.infer<typeof subpipeline>;

const branch = subpipeline.extend({ test: z.string(), collection: z.boolean().optional() });
export type BranchSyntax = z.infer<typeof branch>;

const handler = subpipeline.extend({ code: oneOrMany(z.string()).optional() });

export const compoundSchemas = {
  'for-each': subpipeline.extend({
    select: z.string().optional(),
    'group-by': z.string().optional(),
    'keep-going': z.boolean().optional(),
  }),
  viewport: subpipeline.extend({ match: z.string() }),
  choose: z.strictObject({ when: z.array(branch).min(1), otherwise: subpipeline.optional() }),
  if: branch,
  group: subpipeline,
  try: subpipeline.extend({ catch: oneOrMany(handler).optional(), finally: subpipeline.optional() }),
  variable: z.strictObject({
    name,
    select: z.string().optional().describe('An XPath expression'),
    value: z.unknown().optional().describe('A value template, list or map'),
    collection: z.boolean().optional(),
  }),
};

export const connectionsSchema = connections;

export const callSchema = z.record(z.string(), z.unknown()).nullish();
