import { defineStep, Document, NS, z } from '../../../engine/index.js';
import {
  assertValid,
  checkReportFormat,
  validationOptions,
  validationOutputs,
  xvrlReport,
} from './validation/report.js';
import { SCHEMATRON } from './validation/schematron-schema.js';
import { validateSchematron } from './validation/schematron.js';

export const validateWithSchematron = defineStep({
  name: 'validate-with-schematron',
  namespace: NS.p,
  description: 'Validates a document against an ISO Schematron schema',
  costly: true,
  inputs: { source: { contentTypes: 'xml html' }, schema: { contentTypes: 'xml' } },
  outputs: validationOutputs,
  options: z.object({
    ...validationOptions,
    phase: z.string().default('#DEFAULT').describe('The phase whose patterns apply'),
    'report-format': z.string().default('svrl').describe('The vocabulary of the report: svrl or xvrl'),
  }),
  async run({ source, schema }, options, context) {
    const format = options['report-format'];
    checkReportFormat(format, ['svrl', 'xvrl']);
    const { findings, report: svrl } = await validateSchematron(source, schema.tree, options, context);
    const report = format === 'svrl' ? Document.xml(svrl) : xvrlReport(findings, source, SCHEMATRON);
    if (options['assert-valid']) assertValid('err:XC0054', findings, report);
    return { result: source, report: [report] };
  },
});
