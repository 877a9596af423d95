import { gunzipSync } from 'node:zlib';
import { limits, messageOf, PeciaError, systemCode } from '../../../engine/index.js';
import { stepError } from '../errors.js';

export function unpackLimitError(uri: string | undefined, help?: string): PeciaError {
  const message = `this holds more than ${limits.unpackedSize / 2 ** 20} MB`;
  return new PeciaError({ code: 'limit-exceeded', message, location: { uri }, help });
}

/** Fails with `code` if the bytes are not gzip. */
export function gunzip(bytes: Uint8Array, uri: string | undefined, code: string): Uint8Array {
  try {
    return gunzipSync(bytes, { maxOutputLength: limits.unpackedSize });
  } catch (error) {
    if (systemCode(error) === 'ERR_BUFFER_TOO_LARGE') throw unpackLimitError(uri);
    throw stepError(code, `this is not gzip data: ${messageOf(error)}`, { location: { uri } });
  }
}
