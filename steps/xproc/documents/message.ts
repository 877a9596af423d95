import { defineStep, NS, option, serializeValue, z } from '../../../engine/index.js';
import { ANY_SEQUENCE } from '../ports.js';

export const message = defineStep({
  name: 'message',
  namespace: NS.p,
  description: 'Shows a message and passes its documents on',
  inputs: { source: ANY_SEQUENCE },
  outputs: { result: ANY_SEQUENCE },
  options: z.object({
    select: option.value('item()*').describe('What to show'),
    test: z.boolean().default(true).describe('Whether to show it'),
  }),
  run({ source }, { select, test }, context) {
    if (test)
      context.info(
        select.map((item) => (item.kind === 'atomic' ? item.value : serializeValue([item]))).join(' '),
      );
    return { result: source };
  },
});
