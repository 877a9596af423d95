/* eslint-disable @typescript-eslint/explicit-function-return-type -- The types are inferred from the schemas. */
import { z } from '../../engine/index.js';
import { table, type ProfileSyntax } from './syntax.js';

export type Pair = readonly [open: string, close: string];

export type Signs = z.output<ReturnType<typeof signsProfile>>;

const pair: z.ZodType<Pair> = z.tuple([z.string(), z.string()]);

/** The `signs` section of a profile. */
export function signsProfile({ byPattern }: ProfileSyntax) {
  return z.strictObject({
    convention: z
      .enum(['plain', 'leiden'])
      .default('plain')
      .describe('leiden has its own gaps, dots and doubts'),
    around: byPattern(pair).describe('For each pattern, the two signs around such an element'),
    instead: byPattern(z.string()).describe(
      'For each pattern, the sign for such a gap or space; it may hold {@unit}, {extent} or a {label}',
    ),
    'lost-character': z.string().default('×'),
    'lost-word': z.string().default('×···×'),
    gap: z.string().default('[…]').describe('For a gap of any other extent'),
    space: z.string().optional().describe('For a space left in a manuscript; by default it is left blank'),
    divided: z.string().optional().describe('For a word that a kept line divides without a hyphen'),
    quotes: table(z.array(pair).min(1)).describe(
      'For each language, the outer and the inner quotation marks',
    ),
  });
}

/** `site.signs` is an older place for some of these settings. They reach every output all the same. */
export const siteSigns = z.strictObject({
  supplied: pair.optional(),
  unclear: pair.optional(),
  'very-unclear': pair.optional().describe('For unclear with cert="low"'),
  'lost-character': z.string().optional(),
  'lost-word': z.string().optional(),
  gap: z.string().optional(),
  space: z.string().optional(),
});

/** The `signs` that a profile's `site.signs` come to, as they would be written. */
export function fromSiteSigns(written: unknown): Record<string, unknown> {
  const { supplied, unclear, 'very-unclear': doubtful, ...others } = siteSigns.safeParse(written).data ?? {};
  const pairs = { supplied, unclear, "unclear[@cert='low']": doubtful ?? (unclear && ['{{', '}}']) };
  return { ...others, around: Object.fromEntries(Object.entries(pairs).filter(([, value]) => value)) };
}
