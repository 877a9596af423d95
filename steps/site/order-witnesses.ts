import {
  attributeOf,
  defineStep,
  descendants,
  normalizeSpace,
  option,
  z,
  type Document,
} from '../../engine/public.js';
import { suggestFrom } from '../toolkit.js';
import { propertyOf } from './site.js';

export const orderWitnesses = defineStep({
  name: 'order-witnesses',
  description: 'Sorts documents by the witnesses that their property "token" names',
  internal: true,
  inputs: {
    source: { contentTypes: 'any', sequence: true },
    list: { contentTypes: 'xml', description: 'The witness list' },
  },
  outputs: { result: { contentTypes: 'any', sequence: true } },
  options: z.object({
    order: option.path().optional().describe('A text file with one sigil a line; all others follow these'),
  }),
  run({ source, list }, { order }, context) {
    if (order === undefined) return { result: source };
    const tokens = new Map<string, string>();
    for (const entry of descendants(list.tree, 'textTranscript')) {
      const token = attributeOf(entry, 'token') ?? '';
      tokens.set(token, token).set(attributeOf(entry, 'sigil') ?? token, token);
    }

    const ranks = new Map<string, number>();
    for (const [index, line] of context.readText(order).split('\n').entries()) {
      const sigil = normalizeSpace(line);
      if (sigil === '' || sigil.startsWith('#')) continue;
      const token = tokens.get(sigil);
      if (token === undefined) {
        context.warn({
          code: 'unknown-witness',
          message: `there is no witness "${sigil}"`,
          location: { uri: order, line: index + 1, column: 1 },
          help: suggestFrom(sigil, [...tokens.keys()]),
        });
      } else if (!ranks.has(token)) ranks.set(token, ranks.size);
    }
    const rankOf = (document: Document): number => ranks.get(propertyOf(document, 'token')) ?? ranks.size;
    return { result: source.toSorted((a, b) => rankOf(a) - rankOf(b)) };
  },
});
