import { defineStep, Document, NS, option, truthOf, z } from '../../../engine/index.js';
import { failingAs, stepError } from '../errors.js';
import { ANY_SEQUENCE } from '../ports.js';

export const splitSequence = defineStep({
  name: 'split-sequence',
  namespace: NS.p,
  description: 'Divides documents into those that pass a test and those that do not',
  inputs: { source: ANY_SEQUENCE },
  outputs: { matched: ANY_SEQUENCE, 'not-matched': ANY_SEQUENCE },
  options: z.object({
    test: option.expression().describe('The XPath expression to test each document with'),
    'initial-only': z
      .boolean()
      .default(false)
      .describe('Whether all documents after the first miss count as misses'),
  }),
  async run({ source }, { test, 'initial-only': initialOnly }, context) {
    const passes = async (document: Document, index: number): Promise<boolean> => {
      const focus = { context: document, position: index + 1, size: source.length };
      const truth = truthOf(
        await failingAs('XC0150', 'the test failed', () => context.evaluate(test, focus)),
      );
      if (truth !== undefined) return truth;
      throw stepError('XC0150', `the test "${test.source}" gives a value that is neither true nor false`, {
        location: test.location,
      });
    };
    const matched: Document[] = [];
    const missed: Document[] = [];
    for (const [index, document] of source.entries()) {
      const stopped = initialOnly && missed.length > 0;
      (!stopped && (await passes(document, index)) ? matched : missed).push(document);
    }
    return { matched, 'not-matched': missed };
  },
});
