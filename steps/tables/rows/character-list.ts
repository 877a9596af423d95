import { z } from '../../../engine/public.js';

const names = z.union([z.string().transform((name) => [name]), z.array(z.string()).min(1)]);

const source = z.strictObject({
  child: names.optional(),
  type: z.string().optional(),
  attribute: z.string().optional(),
  select: z.string().optional(),
  value: z.enum(['text', 'element', 'speeches', 'words']).default('text'),
  prefix: z.string().default(''),
  split: z.boolean().default(false),
  required: z.boolean().default(false),
});

/** Which entries of a document make a character table, and its columns; docs/characters.md explains the keys. */
export const characterList = z.strictObject({
  list: names,
  type: z.string().optional(),
  entries: names,
  columns: z.record(z.string(), z.union([source.transform((one) => [one]), z.array(source).min(1)])),
});

export type CharacterList = z.output<typeof characterList>;

/** One place where the value of a column may be found. */
export type ColumnSource = z.output<typeof source>;
