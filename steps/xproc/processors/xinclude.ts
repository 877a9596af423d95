import { defineStep, NS, z, expandIncludes } from '../../../engine/index.js';

export const xinclude = defineStep({
  name: 'xinclude',
  namespace: NS.p,
  description: 'Replaces each xi:include by the file or the part of a file that it names',
  inputs: { source: 'xml' },
  outputs: { result: 'xml' },
  options: z.object({
    'fixup-xml-base': z.boolean().default(false).describe('Give included elements an xml:base'),
    'fixup-xml-lang': z.boolean().default(false).describe('Give included elements their own xml:lang'),
  }),
  async run({ source }, options, context) {
    const fixups = { fixupBase: options['fixup-xml-base'], fixupLang: options['fixup-xml-lang'] };
    return { result: await expandIncludes(source, context, fixups) };
  },
});
