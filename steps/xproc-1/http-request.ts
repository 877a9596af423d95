import {
  attributeOf,
  baseUriWithin,
  childElements,
  contentTypeOfName,
  createDocument,
  defineStep,
  Document,
  fromJson,
  LEGACY_NS,
  parseDocument,
  parseMediaType,
  PeciaError,
  resolveUri,
  rootElement,
  serializeDocument,
  textOf,
  type Sequence,
  type StepContext,
  type XmlContent,
  type XmlElement,
} from '../../engine/index.js';
import { stepError } from '../xproc/errors.js';
import { ANY_SEQUENCE } from '../xproc/ports.js';
import { isStepElement, stepElement } from '../xproc/vocabulary.js';
import { isXmlType, wrapBytes } from './body.js';
import { serializationFrom, serializationOptions } from './serialization.js';

const UNKNOWN_TYPE = 'application/octet-stream';

interface Answer {
  readonly status: number;
  readonly headers: Headers;
  readonly bytes: Uint8Array;
}

export const httpRequest = defineStep({
  name: 'http-request',
  namespace: LEGACY_NS.p1,
  description: 'Sends a c:request, or reads the file that it names',
  inputs: { source: 'xml' },
  outputs: { result: ANY_SEQUENCE },
  options: serializationOptions,
  async run({ source }, options, context) {
    const request = rootElement(source);
    const location = request?.location;
    if (!isStepElement(request, 'request'))
      throw stepError('XC0040', 'p:http-request needs a c:request', { location });
    const [detailed, statusOnly] = ['detailed', 'status-only'].map(
      (name) => attributeOf(request, name) === 'true',
    );
    if (statusOnly && !detailed) throw stepError('XC0004', 'status-only needs detailed="true"', { location });

    const baseUri = resolveUri(attributeOf(request, 'href') ?? '', baseUriWithin(request, source.baseUri));
    const { status, headers, bytes } = baseUri.startsWith('file:')
      ? readFile(baseUri, context)
      : await send(request, baseUri, serializationFrom(options), context);
    const contentType =
      attributeOf(request, 'override-content-type') ?? headers.get('content-type') ?? UNKNOWN_TYPE;
    const wanted = !statusOnly && bytes.length > 0;
    const xml =
      wanted && isXmlType(contentType) && parseDocument(bytes, { contentType, baseUri }).tree.children;
    const body =
      wanted &&
      (xml
        ? stepElement('body', { 'content-type': contentType }, xml)
        : wrapBytes('body', bytes, contentType));

    const fields = [...headers].map(([name, value]) => stepElement('header', { name, value }));
    const content: XmlContent = detailed ? stepElement('response', { status }, fields, body) : xml || body;
    return { result: content ? [Document.xml(createDocument(content, baseUri))] : [] };
  },
});

function readFile(uri: string, context: StepContext): Answer {
  const headers = new Headers({ 'content-type': contentTypeOfName(uri) ?? UNKNOWN_TYPE });
  return { status: 200, headers, bytes: context.readBytes(uri) };
}

async function send(
  request: XmlElement,
  url: string,
  serialization: ReadonlyMap<string, Sequence>,
  context: StepContext,
): Promise<Answer> {
  const { location } = request;
  const unsupported = (what: string): PeciaError =>
    new PeciaError({
      code: 'unsupported-xproc-1',
      message: `the p:http-request of XProc 1.0 cannot send ${what}`,
      help: 'use p:http-request in an XProc 3.1 file',
      location,
    });
  const [method, username, password = '', scheme = 'basic'] = [
    'method',
    'username',
    'password',
    'auth-method',
  ].map((name) => attributeOf(request, name));
  if (method === undefined) throw stepError('XC0006', 'this c:request names no method', { location });
  if (childElements(request, 'multipart').length > 0) throw unsupported('c:multipart');
  if (scheme.toLowerCase() !== 'basic') throw unsupported(`${scheme} authentication`);

  const headers = childElements(request, 'header').map((header): [string, string] => [
    attributeOf(header, 'name') ?? '',
    attributeOf(header, 'value') ?? '',
  ]);
  if (username !== undefined) {
    headers.push(['authorization', `Basic ${Buffer.from(`${username}:${password}`).toString('base64')}`]);
  }
  const [body] = childElements(request, 'body');
  const contentType = body && (attributeOf(body, 'content-type') ?? UNKNOWN_TYPE);
  if (contentType && !headers.some(([name]) => name.toLowerCase() === 'content-type'))
    headers.push(['content-type', contentType]);

  const response = await context.fetch(url, {
    method: method.toUpperCase(),
    headers,
    body: body && contentType && bytesOf(body, contentType, serialization),
  });
  return {
    status: response.status,
    headers: response.headers,
    bytes: new Uint8Array(await response.arrayBuffer()),
  };
}

function bytesOf(
  body: XmlElement,
  contentType: string,
  serialization: ReadonlyMap<string, Sequence>,
): Uint8Array {
  if (attributeOf(body, 'encoding') === 'base64') return Buffer.from(textOf(body), 'base64');
  const encoding = ['encoding', fromJson(parseMediaType(contentType).charset ?? 'UTF-8')] as const;
  return isXmlType(contentType)
    ? serializeDocument(
        Document.xml(createDocument(childElements(body))),
        new Map([encoding, ...serialization]),
      )
    : serializeDocument(Document.text(textOf(body)), new Map([encoding]));
}
