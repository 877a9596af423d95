import { defineStep, Document, NS, z, type Sequence } from '../../../engine/index.js';
import { parseDepth } from '../depth.js';
import { stepError } from '../errors.js';
import { ANY_SEQUENCE } from '../ports.js';

export const jsonJoin = defineStep({
  name: 'json-join',
  namespace: NS.p,
  description: 'Joins documents into one JSON array',
  inputs: { source: ANY_SEQUENCE },
  outputs: { result: { contentTypes: 'application/json', sequence: true } },
  options: z.object({
    'flatten-to-depth': z
      .string()
      .optional()
      .describe('How many levels of arrays to dissolve: a number (by default 0) or "unbounded"'),
  }),
  run({ source }, { 'flatten-to-depth': levels = '0' }) {
    const depth = parseDepth(levels, 'XC0119');
    const members = source.flatMap(({ kind, contentType, value }) => {
      if (kind === 'binary')
        throw stepError('XC0111', `a document of type ${contentType} cannot be part of JSON`, {
          help: 'use encode first',
        });
      return flatten(value, depth);
    });
    return { result: source.length === 0 ? [] : [Document.value([{ kind: 'array', members }])] };
  },
});

function flatten(member: Sequence, depth: number): Sequence[] {
  const [item, second] = member;
  return depth > 0 && item?.kind === 'array' && !second
    ? item.members.flatMap((inner) => flatten(inner, depth - 1))
    : [member];
}
