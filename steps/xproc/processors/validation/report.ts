// What the validation steps share (XProc 3.1 validation steps, "Common Options and Outputs").
import {
  createElement,
  Document,
  option,
  PeciaError,
  qname,
  StepFailure,
  z,
  type Attributes,
  type XmlContent,
  type XmlElement,
} from '../../../../engine/index.js';
import type { Finding } from './finding.js';

const XVRL = 'http://www.xproc.org/ns/xvrl';

export const validationOutputs = {
  result: { contentTypes: 'xml html' },
  report: { contentTypes: 'xml json', sequence: true, description: 'The findings' },
} as const;

export const validationOptions = {
  'assert-valid': z.boolean().default(true).describe('Fail if the document is not valid'),
  'report-format': z.string().default('xvrl').describe('The vocabulary of the report: xvrl'),
  parameters: option.parameters().describe('Parameters of the validation'),
};

export function checkReportFormat(format: string, supported: readonly string[] = ['xvrl']): void {
  if (supported.includes(format)) return;
  const help = `choose from: ${supported.join(', ')}`;
  throw new PeciaError({ code: 'err:XC0117', message: `there is no report format "${format}"`, help });
}

/** Fails with one problem for each finding. A `p:catch` finds the report in the first `c:error`. */
export function assertValid(code: string, findings: readonly Finding[], report: Document): void {
  const [first, ...others] = findings.map(({ message, location }) => ({ code, message, location }));
  if (first) throw new StepFailure(first, report.tree.children, others);
}

/** A report in the Extensible Validation Report Language. `language` is the namespace of the schema language. */
export function xvrlReport(findings: readonly Finding[], source: Document, language: string): Document {
  const count = (severity: string): number =>
    findings.filter((finding) => finding.severity === severity).length;
  const detections = findings.map(({ severity, message, location: { uri, line, column }, xpath }) =>
    xvrl(
      'detection',
      { severity },
      xvrl('location', { href: uri, line, column, xpath }),
      xvrl('message', {}, message),
    ),
  );
  return Document.xml(
    xvrl(
      'report',
      {},
      xvrl(
        'metadata',
        {},
        xvrl('document', { href: source.baseUri }),
        xvrl('schema', { schematypens: language }),
      ),
      xvrl('digest', {
        valid: String(count('error') === 0),
        'error-count': count('error'),
        'warning-count': count('warning'),
        'info-count': count('info'),
      }),
      detections,
    ),
  );
}

function xvrl(local: string, attributes: Attributes, ...content: XmlContent[]): XmlElement {
  return createElement(qname(local, XVRL), attributes, ...content);
}
