import {
  defineStep,
  Document,
  NS,
  option,
  StepFailure,
  suggestFrom,
  truthOf,
  z,
} from '../../../engine/index.js';
import { jsonToXml } from '../casting/json-to-xml.js';
import { stepError } from '../errors.js';
import { ANY_SEQUENCE } from '../ports.js';
import { readCredentials } from './authentication.js';
import { checkHttpScheme, exchange } from './exchange.js';
import { buildRequest } from './request.js';
import { documentsOf, reportOf } from './response.js';
import { readHttpSettings } from './settings.js';

const METHODS = ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS'];
const METHODS_WITH_BODY = ['POST', 'PUT', 'PATCH'];

export const httpRequest = defineStep({
  name: 'http-request',
  namespace: NS.p,
  description: 'Sends an HTTP request and gives the documents of the response; needs --network',
  inputs: { source: { ...ANY_SEQUENCE, description: 'The body of the request' } },
  outputs: {
    result: ANY_SEQUENCE,
    report: {
      contentTypes: 'application/json',
      description: 'The status-code, base-uri and headers of the response',
    },
  },
  options: z.object({
    href: option.path().describe('The address'),
    method: z.string().optional().describe('By default GET'),
    serialization: option.parameters().describe('Serialization parameters for the body'),
    headers: option.value('map(xs:string, xs:string)?').optional().describe('The headers of the request'),
    auth: option
      .value('map(xs:string, item()+)?')
      .optional()
      .describe('username, password, auth-method (Basic or Digest) and send-authorization'),
    parameters: option
      .parameters()
      .describe(
        'timeout, follow-redirect, override-content-type, status-only and the others of the specification',
      ),
    assert: option
      .expression('.?status-code lt 400')
      .describe('An XPath expression on the report that must be true'),
  }),
  async run({ source }, options, context) {
    const settings = readHttpSettings(options.parameters);
    const credentials = readCredentials(options.auth);
    const method = options.method?.toUpperCase() ?? 'GET';
    const documents = METHODS_WITH_BODY.includes(method) || settings.sendBodyAnyway ? source : [];
    checkMethod(method, documents.length > 0);
    const request = buildRequest(method, options.headers, documents, options.serialization);
    const response = await exchange(context, checkHttpScheme(options.href), request, credentials, settings);
    const { url, status, headers } = response;

    if (status === 408 && settings.failOnTimeout) throw stepError('XC0078', `${url} did not answer in time`);
    if (!settings.acceptMultipart && /^multipart\//i.test(headers.get('content-type') ?? '')) {
      throw stepError('XC0125', `${url} answered with several parts, which "accept-multipart" rules out`);
    }
    const report = reportOf(response);
    const { assert } = options;
    if (assert.source.trim() && !truthOf(await context.evaluate(assert, { context: report }))) {
      const problem = {
        code: 'err:XC0126',
        message: `${url} answered with status ${status}, and "${assert.source}" is false`,
      };
      throw new StepFailure(problem, [jsonToXml(report)]);
    }
    return { result: await documentsOf(response, settings), report: Document.value(report) };
  },
});

function checkMethod(method: string, hasBody: boolean): void {
  if (!METHODS.includes(method))
    throw stepError('XC0122', `the method ${method} is not supported`, {
      help: suggestFrom(method, METHODS),
    });
  if (hasBody && (method === 'GET' || method === 'HEAD')) {
    throw stepError('XC0122', `a ${method} request with a body is not supported`, { help: 'use POST' });
  }
}
