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

/** Fails with `err:XD0023` unless the well-formed file at `uri` has a DTD and is valid against it. */
export function validateDtd(bytes: Uint8Array, uri: string, reader: Pick<Reader, 'readBytes'>): void {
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
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    const [first = { message: error.message, line: undefined }] =
      error instanceof XmlLibError ? error.details : [];
    const message = `this file is not valid against its DTD: ${first.message.trim()}`;
    throw new PeciaError(unread[0] ?? { code: 'err:XD0023', message, location: { uri, line: first.line } });
  } finally {
    read = undefined;
  }
}
