import type * as z from 'zod';
import type { Reader } from '../../model/context.js';

/** Reads a YAML file and checks it against a schema. Every mismatch is reported with its line. */
export async function readYaml<Schema extends z.ZodType>(
  reader: Pick<Reader, 'readText'>,
  uri: string,
  schema: Schema,
): Promise<z.output<Schema>> {
  const { YamlFile } = await import('./yaml-file.js');
  const file = new YamlFile(reader.readText(uri), uri);
  return file.check(schema, file.data ?? {});
}
