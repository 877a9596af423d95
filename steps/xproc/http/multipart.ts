import { randomUUID } from 'node:crypto';
import { parseMediaType } from '../../../engine/index.js';
import { stepError } from '../errors.js';

// RFC 2046, section 5.1.

export interface Part {
  readonly headers: Headers;
  readonly body: Uint8Array;
}

const CRLF = '\r\n';

export function isMultipart(contentType: string): boolean {
  return parseMediaType(contentType).essence.startsWith('multipart/');
}

/** The body for `parts`, and its content type with the boundary in it. */
export function joinParts(
  parts: readonly Part[],
  contentType: string,
): { body: Uint8Array; contentType: string } {
  const given = boundaryOf(contentType);
  if (given !== undefined && !/^(?!--)[\w'()+,./:=? -]{0,69}[\w'()+,./:=?-]$/.test(given)) {
    throw stepError('XC0203', `"${given}" is not a valid multipart boundary`, {
      help: 'use up to 70 letters and digits, or leave it out',
    });
  }
  const boundary = given ?? randomUUID();
  const chunks = parts.flatMap(({ headers, body }) => [
    Buffer.from(
      [`--${boundary}`, ...[...headers].map(([name, value]) => `${name}: ${value}`), CRLF].join(CRLF),
      'latin1',
    ),
    body,
    Buffer.from(CRLF),
  ]);
  return {
    body: Buffer.concat([...chunks, Buffer.from(`--${boundary}--${CRLF}`)]),
    contentType: given === undefined ? `${contentType}; boundary=${boundary}` : contentType,
  };
}

export function splitParts(body: Uint8Array, contentType: string): Part[] {
  const boundary = boundaryOf(contentType);
  // Latin-1 turns any bytes into a string and back.
  const pieces =
    boundary === undefined
      ? []
      : `\n${Buffer.from(body).toString('latin1')}`.split(`\n--${boundary}`).slice(1);
  const end = pieces.findIndex((piece) => piece.startsWith('--'));
  if (end < 0) throw stepError('XC0030', 'the multipart response lacks its closing boundary');
  return pieces.slice(0, end).map((piece) => {
    const [head = piece] = /^.*?\n\r?(\n|$)/s.exec(piece) ?? [];
    const fields = [...head.replace(/\r?\n[ \t]+/g, ' ').matchAll(/^([\w-]+):[ \t]*([^\r\n\0]*)/gm)];
    const headers = new Headers(fields.map(([, name = '', value = '']) => [name, value]));
    const content = piece.slice(head.length).replace(/\r$/, '');
    return {
      headers,
      body: Buffer.from(
        content,
        headers.get('content-transfer-encoding')?.toLowerCase() === 'base64' ? 'base64' : 'latin1',
      ),
    };
  });
}

function boundaryOf(contentType: string): string | undefined {
  const [, quoted, bare] = /;\s*boundary\s*=\s*(?:"([^"]*)"|([^\s;]*))/i.exec(contentType) ?? [];
  return quoted ?? bare;
}
