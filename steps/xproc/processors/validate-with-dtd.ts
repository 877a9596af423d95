import {
  defineStep,
  Document,
  dtdValidator,
  fromJson,
  NS,
  option,
  parseXml,
  resolveUri,
  serializationOf,
  serializeToString,
  type Sequence,
  z,
} from '../../../engine/index.js';
import type { Finding } from './validation/finding.js';
import {
  assertValid,
  checkReportFormat,
  validationOptions,
  validationOutputs,
  xvrlReport,
} from './validation/report.js';

/** The text is parsed again at once, whatever the document says of the file that it is to become. */
const AS_XML: readonly [string, Sequence][] = [
  ['method', fromJson('xml')],
  ['encoding', fromJson('UTF-8')],
];

export const validateWithDtd = defineStep({
  name: 'validate-with-dtd',
  namespace: NS.p,
  description: 'Validates a document against a DTD, and adds its default attributes',
  costly: true,
  inputs: { source: { contentTypes: 'xml html' } },
  outputs: validationOutputs,
  options: z.object({
    serialization: option.parameters().describe('Its doctype-system names the DTD, relative to the document'),
    'assert-valid': validationOptions['assert-valid'],
    'report-format': validationOptions['report-format'],
  }),
  async run({ source }, options, context) {
    checkReportFormat(options['report-format']);
    const { baseUri: uri } = source;
    const serialization = new Map([...serializationOf(source, options.serialization), ...AS_XML]);
    const text = serializeToString(Document.xml(source.tree), serialization);
    const { dtdProblems } = await dtdValidator();
    // A line of the serialization is none of the source.
    const findings = dtdProblems(Buffer.from(text), uri, context).map(({ message }): Finding => ({
      severity: 'error',
      message,
      location: { uri },
    }));
    const report = xvrlReport(findings, source, 'http://www.w3.org/TR/REC-xml');
    if (options['assert-valid']) assertValid('err:XC0210', findings, report);
    if (findings.length > 0) return { result: source, report: [report] };

    const tree = parseXml(text, {
      uri,
      readEntity(systemId, base) {
        const entity = resolveUri(systemId, base);
        return { uri: entity, text: context.readText(entity) };
      },
    });
    const properties = new Map([...source.properties].filter(([name]) => name === 'serialization'));
    return { result: Document.xml(tree, { baseUri: uri, properties }), report: [report] };
  },
});
