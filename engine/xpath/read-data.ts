import { PeciaError } from '../diagnostics/problem.js';
import { kindOfContentType, parseMediaType } from '../model/content-type.js';
import type { Reader } from '../model/context.js';
import { atomic, type Sequence } from '../model/values.js';
import { NS } from '../xml/names.js';

/** The function by which a `p:data` of XProc 1.0 reads its file when the pipeline runs. */
export const READ_DATA = `Q{${NS.pecia}}read-data`;

/** Whether XProc 1.0 wraps content of this type as it is, and not as base64. */
export function isWrappedAsText(contentType: string): boolean {
  return parseMediaType(contentType).charset !== undefined || kindOfContentType(contentType) !== 'binary';
}

export function readData(uri: string, contentType: string, reader: Reader | undefined): Sequence {
  if (!reader) return [];
  try {
    const text = isWrappedAsText(contentType)
      ? reader.readText(uri, parseMediaType(contentType).charset)
      : asMimeBase64(reader.readBytes(uri));
    return [atomic('string', text)];
  } catch (error) {
    throw error instanceof PeciaError ? new PeciaError({ ...error.problem, code: 'err:XD0029' }) : error;
  }
}

/** In lines of 76 characters, as XML Calabash writes it. One line alone has no line end. */
function asMimeBase64(bytes: Uint8Array): string {
  const text = Buffer.from(bytes).toString('base64');
  return text.length <= 76 ? text : text.replace(/.{1,76}/g, '$&\n');
}
