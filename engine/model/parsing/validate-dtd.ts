// Import this module on first need: it loads libxml2.
import {
  closeBuffer,
  openBuffer,
  ParseOption,
  readBuffer,
  XmlDocument,
  XmlError,
  XmlLibError,
  xmlRegisterInputProvider,
} from 'libxml2-wasm';
import { PeciaError, type Problem } from '../../diagnostics/problem.js';
import type { Reader } from '../context.js';

const VALIDATING: ParseOption =
  ParseOption.XML_PARSE_DTDVALID | ParseOption.XML_PARSE_DTDLOAD | ParseOption.XML_PARSE_NOENT;

/** Reads for the validation in progress, so that the DTD and its entities count as read by the step. */
let read: ((uri: string) => Uint8Array | undefined) | undefined;

xmlRegisterInputProvider({
  match: (uri) => read?.(uri) !== undefined,
  open: (uri) => openBuffer(read?.(uri) ?? new Uint8Array()),
  read: readBuffer,
  close: (descriptor) => {
    closeBuffer(descriptor);
    return true;
  },
});

/** Why a well-formed file is not valid against its DTD, which it must have. The problems have the code of `p:load`. */
export function dtdProblems(
  bytes: Uint8Array,
  uri: string | undefined,
  reader: Pick<Reader, 'readBytes'>,
): Problem[] {
  const unread: Problem[] = [];
  read = (part) => {
    try {
      return reader.readBytes(part);
    } catch (error) {
      if (!(error instanceof PeciaError)) throw error;
      unread.push({ ...error.problem, code: 'err:XD0023' });
      return undefined;
    }
  };
  try {
    XmlDocument.fromBuffer(bytes, { url: uri, option: VALIDATING }).dispose();
    return [];
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    if (unread[0]) return [unread[0]];
    const details = error instanceof XmlLibError ? error.details : [];
    return (details.length > 0 ? details : [{ message: error.message, line: undefined }]).map(
      ({ message, line }) => ({
        code: 'err:XD0023',
        message: `this file is not valid against its DTD: ${message.trim()}`,
        location: { uri, line },
      }),
    );
  } finally {
    read = undefined;
  }
}
