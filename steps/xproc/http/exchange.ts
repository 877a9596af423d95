import { limits, messageOf, PeciaError, resolveUri, type StepContext } from '../../../engine/index.js';
import { unpackLimitError } from '../archives/unpack.js';
import { stepError } from '../errors.js';
import { answerChallenge, basicAuthorization, type Credentials } from './authentication.js';
import type { HttpRequest } from './request.js';
import type { HttpSettings } from './settings.js';

export interface HttpResponse {
  /** That of the last request. */
  readonly url: string;
  readonly status: number;
  readonly headers: Headers;
  readonly body: Uint8Array;
}

const REDIRECTS = new Set([301, 302, 303, 307, 308]);

/**
 * Sends a request, answers one challenge and follows redirects. Credentials go only to the origin that the
 * pipeline named, and a cookie only to the origin that set it. A timeout gives the status 408.
 */
export async function exchange(
  context: StepContext,
  href: string,
  first: HttpRequest,
  credentials: Credentials | undefined,
  settings: HttpSettings,
): Promise<HttpResponse> {
  const signal = settings.timeout ? AbortSignal.timeout(settings.timeout * 1000) : undefined;
  const cookies = new Map<string, Map<string, string>>();
  let url = new URL(href);
  const { origin } = url;

  const send = async (
    { method, body, headers: given }: HttpRequest,
    authorization?: string,
  ): Promise<Response> => {
    const headers = new Headers(given);
    const jar = cookies.get(url.origin) ?? new Map<string, string>();
    if (url.origin !== origin || credentials) headers.delete('authorization');
    if (url.origin !== origin || settings.suppressCookies) headers.delete('cookie');
    if (authorization) headers.set('authorization', authorization);
    if (jar.size > 0 && !settings.suppressCookies)
      headers.set('cookie', [headers.get('cookie') ?? [], ...jar.values()].flat().join('; '));
    // fetch sets this header itself, for a body whose length it does not know.
    const chunked = headers.get('transfer-encoding')?.toLowerCase() === 'chunked';
    headers.delete('transfer-encoding');
    const sent = body && chunked ? new Blob([body]).stream() : body;
    const response = await context.fetch(url.href, {
      method,
      headers,
      body: sent,
      duplex: 'half',
      redirect: 'manual',
      signal,
    });
    for (const cookie of response.headers.getSetCookie())
      jar.set(cookie.replace(/=.*/s, ''), cookie.replace(/;.*/s, ''));
    cookies.set(url.origin, jar);
    return response;
  };

  const sendAuthorized = async (request: HttpRequest): Promise<Response> => {
    if (!credentials || url.origin !== origin) return send(request);
    if (credentials.eager && credentials.method === 'basic')
      return send(request, basicAuthorization(credentials));
    const response = await send(request);
    const challenge = response.headers.get('www-authenticate');
    if (response.status !== 401 || challenge === null) return response;
    await response.body?.cancel();
    return send(request, answerChallenge(credentials, challenge, request.method, url));
  };

  try {
    for (let request = first, hops = 0; ; hops++) {
      url.hash = '';
      const response = await sendAuthorized(request);
      const { status, headers } = response;
      const location = REDIRECTS.has(status) && hops < settings.redirects ? headers.get('location') : null;
      if (location === null && !settings.statusOnly)
        return { url: url.href, status, headers, body: await readBody(response, url.href) };
      await response.body?.cancel();
      if (location === null) return { url: url.href, status, headers, body: new Uint8Array() };
      url = new URL(checkHttpScheme(resolveUri(location, url.href)));
      request = afterRedirect(request, status);
    }
  } catch (error) {
    if (signal?.aborted)
      return { url: url.href, status: 408, headers: new Headers(), body: new Uint8Array() };
    if (error instanceof PeciaError) throw error;
    throw stepError(
      'XD0011',
      `${url.href} cannot be reached: ${messageOf((error instanceof Error && error.cause) || error)}`,
    );
  }
}

export function checkHttpScheme(uri: string): string {
  if (/^https?:/.test(uri)) return uri;
  throw stepError('XC0128', `${uri} is not an http or https address`, { help: 'use load to read a file' });
}

/** As browsers do, some redirects turn a request into a GET (RFC 9110, section 15.4). */
function afterRedirect(request: HttpRequest, status: number): HttpRequest {
  const becomesGet = status === 303 ? request.method !== 'HEAD' : status <= 302 && request.method === 'POST';
  if (!becomesGet) return request;
  return {
    method: 'GET',
    headers: new Headers([...request.headers].filter(([name]) => !name.startsWith('content-'))),
  };
}

async function readBody({ body }: Response, uri: string): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
    size += chunk.length;
    if (size > limits.unpackedSize) throw unpackLimitError(uri);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
