import { defineStep, Document, NS, z } from '../../../engine/index.js';
import { RELAX_NG } from './validation/compact-syntax.js';
import { withDefaultAttributes } from './validation/dtd-compatibility.js';
import { validateRelaxNg } from './validation/relax-ng.js';
import {
  assertValid,
  checkReportFormat,
  validationOptions,
  validationOutputs,
  xvrlReport,
} from './validation/report.js';

export const validateWithRelaxNg = defineStep({
  name: 'validate-with-relax-ng',
  namespace: NS.p,
  description: 'Validates a document against a RELAX NG schema, in XML or compact syntax',
  costly: true,
  inputs: { source: { contentTypes: 'xml html' }, schema: { contentTypes: 'text xml' } },
  outputs: validationOutputs,
  options: z.object({
    'dtd-attribute-values': z
      .boolean()
      .default(false)
      .describe('Add the attributes that have default values'),
    'dtd-id-idref-warnings': z.boolean().default(false).describe('Check identifiers and references to them'),
    ...validationOptions,
  }),
  async run({ source, schema }, options, context) {
    checkReportFormat(options['report-format']);
    const checkIds = options['dtd-id-idref-warnings'];
    const { findings, schemas } = await validateRelaxNg(source.tree, schema, { checkIds }, context);
    const report = xvrlReport(findings, source, RELAX_NG);
    if (options['assert-valid']) assertValid('err:XC0155', findings, report);
    return {
      result: options['dtd-attribute-values']
        ? Document.xml(withDefaultAttributes(source.tree, schemas), source)
        : source,
      report: [report],
    };
  },
});
