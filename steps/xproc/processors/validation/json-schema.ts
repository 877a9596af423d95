import { createRequire } from 'node:module';
import type { AnySchemaObject, Options, SchemaObject, ValidateFunction } from 'ajv';
import {
  DEFAULT_CONTENT_TYPES,
  messageOf,
  PeciaError,
  type Document,
  type StepContext,
} from '../../../../engine/index.js';
import { stepError } from '../../errors.js';
import type { Finding } from './finding.js';

interface Validator {
  compileAsync(schema: AnySchemaObject): Promise<ValidateFunction>;
}

const VALIDATORS: ReadonlyMap<string, (options: Options) => Promise<Validator>> = new Map([
  [
    '4',
    async (options: Options): Promise<Validator> =>
      new (await import('ajv-draft-04')).default.default(options),
  ],
  ['6', draft6],
  ['7', async (options) => new (await import('ajv')).Ajv(options)],
  ['2019-09', async (options) => new (await import('ajv/dist/2019.js')).Ajv2019(options)],
  ['2020-12', async (options) => new (await import('ajv/dist/2020.js')).Ajv2020(options)],
]);

export async function validateJsonSchema(
  source: Document,
  schema: Document,
  defaultVersion: string | undefined,
  context: Pick<StepContext, 'load'>,
): Promise<Finding[]> {
  const validate = await compile(schema, defaultVersion, context);
  if (validate(source.json)) return [];
  return (validate.errors ?? []).map(({ instancePath, message = 'is not valid', params }) => {
    const property: unknown = params.additionalProperty;
    const detail = typeof property === 'string' ? `: "${property}"` : '';
    return {
      severity: 'error',
      message: `${instancePath || 'the document'} ${message}${detail}`,
      location: { uri: source.baseUri },
    };
  });
}

async function compile(
  schema: Document,
  defaultVersion: string | undefined,
  context: Pick<StepContext, 'load'>,
): Promise<ValidateFunction> {
  const { $schema: declared, ...rules } = rulesOf(schema);
  const version = versionOf(typeof declared === 'string' ? declared : (defaultVersion ?? '2020-12'));
  const create = VALIDATORS.get(version);
  if (!create) {
    const help = `choose from: ${[...VALIDATORS.keys()].join(', ')}`;
    throw stepError('XC0163', `the version "${version}" of JSON Schema is not supported`, { help });
  }
  const validator = await create({
    allErrors: true,
    // The specification ignores unknown keywords, and takes `format` for an annotation.
    strict: false,
    validateFormats: false,
    loadSchema: async (uri) => rulesOf(await context.load(uri, { contentType: DEFAULT_CONTENT_TYPES.json })),
  });
  try {
    // Without an identifier of its own, a schema's references are relative to its file.
    const identifier = schema.baseUri !== undefined && { [version === '4' ? 'id' : '$id']: schema.baseUri };
    return await validator.compileAsync({ ...identifier, ...rules });
  } catch (error) {
    throw error instanceof PeciaError ? error : invalid(schema, messageOf(error));
  }
}

function rulesOf(schema: Document): AnySchemaObject {
  const { json } = schema;
  if (typeof json === 'boolean') return json ? {} : { not: {} };
  if (typeof json === 'object' && json !== null && !Array.isArray(json)) return json;
  throw invalid(schema, 'it is neither an object nor a boolean');
}

/** `7`, `draft-07` and `http://json-schema.org/draft-07/schema#` all name version 7. */
function versionOf(name: string): string {
  return (
    /^(?:https?:\/\/json-schema\.org\/)?(?:draft[-/]?)?0?(\d|\d{4}-\d\d)(?:\/schema#?)?$/i.exec(
      name.trim(),
    )?.[1] ?? name
  );
}

async function draft6(options: Options): Promise<Validator> {
  const meta = createRequire(import.meta.url)('ajv/dist/refs/json-schema-draft-06.json') as SchemaObject;
  return new (await import('ajv')).Ajv({ ...options, meta });
}

function invalid({ baseUri: uri }: Document, reason: string): PeciaError {
  return stepError('XC0164', `the schema cannot be used: ${reason}`, { location: { uri } });
}
