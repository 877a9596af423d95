import { defineStep, LEGACY_NS, option, z } from '../../engine/index.js';
import { catalogueSteps } from '../catalogue/index.js';
import { ANY } from '../xproc/ports.js';
import { resultDocument } from '../xproc/vocabulary.js';
import { delegate, only } from './delegate.js';
import { PARAMETERS, RECEIPT } from './ports.js';

export const xslFormatter = defineStep({
  name: 'xsl-formatter',
  namespace: LEGACY_NS.p1,
  description: 'Turns XSL-FO into a PDF file with Apache FOP',
  costly: true,
  inputs: { source: ANY, parameters: PARAMETERS },
  outputs: { result: RECEIPT },
  options: z.object({
    href: option.path().describe('The file to write'),
    'content-type': z.enum(['application/pdf']).optional().describe('Only PDF is supported'),
  }),
  async run({ source }, { href }, context) {
    context.write(href, only((await delegate('fop', { source }, {}, context, catalogueSteps))('result')));
    return { result: resultDocument(href) };
  },
});
