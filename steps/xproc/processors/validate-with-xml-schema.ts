import { defineStep, Document, NS, PeciaError, z } from '../../../engine/index.js';
import {
  assertValid,
  checkReportFormat,
  validationOptions,
  validationOutputs,
  xvrlReport,
} from './validation/report.js';
import { withDefaults } from './validation/xml-schema-defaults.js';
import { validateXmlSchema } from './validation/xml-schema.js';

export const validateWithXmlSchema = defineStep({
  name: 'validate-with-xml-schema',
  namespace: NS.p,
  description: 'Validates a document against XML Schema 1.0, and adds its default values',
  costly: true,
  inputs: { source: { contentTypes: 'xml html' }, schema: { contentTypes: 'xml', sequence: true } },
  outputs: validationOutputs,
  options: z.object({
    'use-location-hints': z.boolean().default(false).describe('Follow xsi:schemaLocation'),
    'try-namespaces': z.boolean().default(false).describe('Look for a schema at each namespace URI'),
    mode: z.enum(['strict', 'lax']).default('strict').describe('Whether the root element must be declared'),
    version: z.string().optional().describe('The XML Schema version'),
    ...validationOptions,
  }),
  async run({ source, schema }, options, context) {
    checkReportFormat(options['report-format']);
    const {
      version = '1.0',
      mode,
      'use-location-hints': useLocationHints,
      'try-namespaces': tryNamespaces,
    } = options;
    if (version !== '1.0') {
      throw new PeciaError({
        code: 'err:XC0011',
        message: `XML Schema ${version} is not available`,
        help: 'use version 1.0',
      });
    }
    const settings = { useLocationHints, tryNamespaces, lax: mode === 'lax' };
    const { findings, schemas } = await validateXmlSchema(source.tree, schema, settings, context);
    const report = xvrlReport(findings, source, NS.xs);
    if (options['assert-valid']) assertValid('err:XC0156', findings, report);
    return {
      result: findings.length === 0 ? Document.xml(withDefaults(source.tree, schemas), source) : source,
      report: [report],
    };
  },
});
