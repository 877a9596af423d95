import { defineStep, NS, z } from '../../../engine/index.js';
import { validateJsonSchema } from './validation/json-schema.js';
import {
  assertValid,
  checkReportFormat,
  validationOptions,
  validationOutputs,
  xvrlReport,
} from './validation/report.js';

export const validateWithJsonSchema = defineStep({
  name: 'validate-with-json-schema',
  namespace: NS.p,
  description: 'Validates a JSON document against a JSON Schema',
  costly: true,
  inputs: { source: { contentTypes: 'json' }, schema: { contentTypes: 'json' } },
  outputs: { ...validationOutputs, result: { contentTypes: 'json' } },
  options: z.object({
    'default-version': z
      .string()
      .optional()
      .describe('For a schema without $schema: 4, 6, 7, 2019-09 or 2020-12 (the default)'),
    ...validationOptions,
  }),
  async run({ source, schema }, options, context) {
    checkReportFormat(options['report-format']);
    const findings = await validateJsonSchema(source, schema, options['default-version'], context);
    const report = xvrlReport(findings, source, 'https://json-schema.org/');
    if (options['assert-valid']) assertValid('err:XC0165', findings, report);
    return { result: source, report: [report] };
  },
});
