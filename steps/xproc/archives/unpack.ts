import { gunzipSync } from 'node:zlib';
import { limits, messageOf, PeciaError, systemCode } from '../../../engine/index.js';
import { stepError } from '../errors.js';

/** The bytes that one step may unpack. A few kilobytes of archive can ask for more than the machine has. */
export const UNPACK_LIMIT = 8 * limits.fileSize;

export function unpackLimitError(uri: string | undefined, help?: string): PeciaError {
  const message = `this holds more than ${UNPACK_LIMIT / 2 ** 20} MB`;
  return new PeciaError({ code: 'limit-exceeded', message, location: { uri }, help });
}

/** Fails with `code` if the bytes are not gzip. */
export function gunzip(bytes: Uint8Array, uri: string | undefined, code: string): Uint8Array {
  try {
    return gunzipSync(bytes, { maxOutputLength: UNPACK_LIMIT });
  } catch (error) {
    if (systemCode(error) === 'ERR_BUFFER_TOO_LARGE') throw unpackLimitError(uri);
    throw stepError(code, `this is not gzip data: ${messageOf(error)}`, { location: { uri } });
  }
}
