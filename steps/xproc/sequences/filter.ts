import { defineStep, documentFromItem, NS, option, z } from '../../../engine/index.js';
import { MARKUP } from '../ports.js';

export const filter = defineStep({
  name: 'filter',
  namespace: NS.p,
  description: 'Makes a document of each item that an XPath expression selects',
  inputs: { source: MARKUP },
  outputs: { result: { contentTypes: 'text xml html json', sequence: true } },
  options: z.object({ select: option.expression().describe('The XPath expression') }),
  async run({ source }, { select }, context) {
    const items = await context.evaluate(select, { context: source });
    return {
      result: items.map((item) => documentFromItem(item, source, select).with({ properties: undefined })),
    };
  },
});
