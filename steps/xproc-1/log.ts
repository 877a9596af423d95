import { defineStep, LEGACY_NS, option, serializeXml, z } from '../../engine/index.js';
import { ANY_SEQUENCE } from '../xproc/ports.js';

export const log = defineStep({
  name: 'log',
  namespace: LEGACY_NS.p1,
  description: 'Does the work of p:log: writes the documents of one port, and passes on those of another',
  inputs: { source: ANY_SEQUENCE, logged: 'xml*' },
  outputs: { result: ANY_SEQUENCE },
  options: z.object({
    href: option.path().optional().describe('The file to write; without it, they are shown'),
  }),
  run({ source, logged }, { href }, context) {
    const text = logged.map((document) => serializeXml(document)).join('\n');
    if (href === undefined) context.info(text);
    else context.write(href, text);
    return { result: source };
  },
});
