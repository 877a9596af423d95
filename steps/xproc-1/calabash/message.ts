import { defineStep, LEGACY_NS, z } from '../../../engine/index.js';
import { ANY_SEQUENCE } from '../../xproc/ports.js';

export const message = defineStep({
  name: 'message',
  namespace: LEGACY_NS.cx,
  description: 'Shows a message and passes its documents on',
  inputs: { source: ANY_SEQUENCE },
  outputs: { result: ANY_SEQUENCE },
  options: z.object({
    message: z.string().describe('What to show'),
    log: z.string().optional().describe('The level; messages at debug and trace are not shown'),
  }),
  run({ source }, { message: text, log }, context) {
    if (log !== 'debug' && log !== 'trace') context.info(text);
    return { result: source };
  },
});
