// Writes JSON Schemas for pipelines, profiles and specs into the given folder, for completion in editors.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod';
import { loadCatalog } from '../cli/catalog.js';
import type { Declaration } from '../engine/host.js';
import { stringOf } from '../engine/index.js';
import * as spec from '../engine/spec/read/yaml-schema.js';
import * as pipeline from '../engine/syntax/yaml/schema.js';
import { profileSchema } from '../tei/profile/schema.js';

type JsonSchema = z.core.JSONSchema.BaseSchema;

/** The readers check lists of steps and scenarios item by item. Here each such list refers to its items' schema. */
function toJsonSchema(schema: z.ZodType): JsonSchema {
  const { $schema: _, ...json } = z.toJSONSchema(schema, {
    io: 'input',
    target: 'draft-7',
    unrepresentable: 'any',
    override({ zodSchema, jsonSchema }) {
      if (zodSchema === pipeline.steps) jsonSchema.items = { $ref: '#/definitions/step' };
    },
  });
  return json;
}

/** Any option may be given as a value template, so only its name and its choices are known. */
function callSchema({ inputs, options, description }: Declaration): JsonSchema {
  const ports = inputs.map(({ port, description }) => [
    port,
    { description: description ?? 'A file for this input port' },
  ]);
  const settings = options.map(({ name, description, values, named }) => {
    const examples = values?.map(stringOf) ?? (named && Object.keys(named));
    return [name.local, { description, examples }];
  });
  const properties = Object.fromEntries([...ports, ...settings]) as Record<string, JsonSchema>;
  return { description, anyOf: [{ type: 'object', properties }, { type: 'null' }] };
}

async function pipelineJson(): Promise<JsonSchema> {
  const catalog = await loadCatalog();
  const calls = [...catalog['XProc steps'], ...catalog.Steps].map(
    (step) => [step.label, callSchema(step)] as const,
  );
  const item = toJsonSchema(pipeline.stepSchema.extend(z.object(pipeline.compoundSchemas).partial().shape));
  const step: JsonSchema = {
    anyOf: [
      { type: 'string', examples: calls.map(([name]) => name) },
      { ...item, properties: { ...Object.fromEntries(calls), ...item.properties } },
    ],
  };
  return { ...toJsonSchema(pipeline.pipelineSchema), definitions: { step } };
}

function specJson(): JsonSchema {
  const check = z.union([z.string(), spec.checkSchema]);
  const scenario: z.ZodType = spec.scenarioSchema.extend({
    expect: z.union([check, z.array(check)]).optional(),
    scenarios: z.array(z.union([spec.importSchema, z.lazy(() => scenario)])).optional(),
  });
  return toJsonSchema(scenario);
}

const [folder = '.'] = process.argv.slice(2);
const schemas = { pipeline: await pipelineJson(), profile: toJsonSchema(profileSchema()), spec: specJson() };
mkdirSync(folder, { recursive: true });
for (const [name, schema] of Object.entries(schemas)) {
  const json = { $schema: 'http://json-schema.org/draft-07/schema#', title: `A pecia ${name}`, ...schema };
  writeFileSync(join(folder, `${name}.json`), `${JSON.stringify(json, undefined, 2)}\n`);
}
