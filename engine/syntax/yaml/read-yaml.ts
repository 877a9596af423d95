import type * as z from 'zod';
import type { Reader } from '../../model/context.js';

/** Checks the content of a file against a schema. Every mismatch is reported with its line. */
export type YamlCheck = <Schema extends z.ZodType>(schema: Schema) => z.output<Schema>;

/** Reads a YAML file that is to be checked more than once. */
export async function openYaml(reader: Pick<Reader, 'readText'>, uri: string): Promise<YamlCheck> {
  const { YamlFile } = await import('./yaml-file.js');
  const file = new YamlFile(reader.readText(uri), uri);
  return (schema) => file.check(schema, file.data ?? {});
}

export async function readYaml<Schema extends z.ZodType>(
  reader: Pick<Reader, 'readText'>,
  uri: string,
  schema: Schema,
): Promise<z.output<Schema>> {
  return (await openYaml(reader, uri))(schema);
}
