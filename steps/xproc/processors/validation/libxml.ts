// libxml2 validates. It gets schemas and documents as text from pecia's parser, and reads no file itself.
/* eslint-disable @typescript-eslint/no-deprecated -- RelaxNGValidator has no successor in libxml2-wasm. */
import {
  closeBuffer,
  openBuffer,
  ParseOption,
  readBuffer,
  RelaxNGValidator,
  XmlDocument as LibxmlDocument,
  XmlError,
  XmlLibError,
  xmlRegisterInputProvider,
  XsdValidator,
  type ErrorDetail,
} from 'libxml2-wasm';
import { NS, PeciaError, serializeXml, type XmlDocument } from '../../../../engine/index.js';
import { PathFinder, type Finding } from './finding.js';
import { plainMessage } from './libxml-messages.js';
import { keyOf, type SchemaLanguage, type SchemaSet } from './schema-set.js';

interface Compiled {
  readonly validator: RelaxNGValidator | XsdValidator;
  /** A validator points into the document that it was made from. */
  readonly document: LibxmlDocument;
}

const PARSING: ParseOption =
  ParseOption.XML_PARSE_HUGE | ParseOption.XML_PARSE_NO_XXE | ParseOption.XML_PARSE_SKIP_IDS;

/** `tei_all` takes seconds to compile and many megabytes to keep. */
const KEPT_WARM = 8;
const warm = new Map<string, Compiled>();

let offered: SchemaSet | undefined;

xmlRegisterInputProvider({
  match: (name) => offered?.has(name) ?? false,
  open: (name) => openBuffer(offered?.get(name)?.text ?? Buffer.alloc(0)),
  read: readBuffer,
  close: (descriptor) => {
    closeBuffer(descriptor);
    return true;
  },
});

export function validate(source: XmlDocument, schemas: SchemaSet, language: SchemaLanguage): Finding[] {
  const validator = validatorFor(schemas, language);
  let document: LibxmlDocument | undefined;
  try {
    document = LibxmlDocument.fromBuffer(Buffer.from(serializeXml(source)), { option: PARSING });
    validator.validate(document);
    return [];
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    const finder = new PathFinder(source);
    return detailsOf(error).map(({ message, xpath }) => ({
      severity: 'error',
      message: plainMessage(message, finder.elementAt(xpath ?? '')),
      location: finder.locate(xpath ?? ''),
      xpath,
    }));
  } finally {
    document?.dispose();
  }
}

function validatorFor(schemas: SchemaSet, language: SchemaLanguage): Compiled['validator'] {
  const key = keyOf(schemas);
  const compiled = warm.get(key) ?? compile(schemas, language);
  warm.delete(key);
  warm.set(key, compiled);
  for (const [oldest, { validator, document }] of [...warm].slice(0, -KEPT_WARM)) {
    validator.dispose();
    document.dispose();
    warm.delete(oldest);
  }
  return compiled.validator;
}

function compile(schemas: SchemaSet, language: SchemaLanguage): Compiled {
  const [[url, principal] = []] = schemas;
  let document: LibxmlDocument | undefined;
  offered = schemas;
  try {
    document = LibxmlDocument.fromBuffer(principal?.text ?? Buffer.alloc(0), { url, option: PARSING });
    const validator =
      language.namespace === NS.xs ? XsdValidator.fromDoc(document) : RelaxNGValidator.fromDoc(document);
    return { validator, document };
  } catch (error) {
    document?.dispose();
    if (!(error instanceof XmlError)) throw error;
    const [{ message, file = '', xpath = '' } = error as Partial<ErrorDetail> & Error] = detailsOf(error);
    const tree = (schemas.get(file) ?? principal)?.tree;
    throw new PeciaError({
      code: language.invalidSchema,
      message: `the schema cannot be used: ${plainMessage(message)}`,
      location: tree && new PathFinder(tree).locate(xpath),
    });
  } finally {
    offered = undefined;
  }
}

function detailsOf(error: XmlError): Pick<ErrorDetail, 'message' | 'xpath' | 'file'>[] {
  const details = error instanceof XmlLibError ? error.details.filter(({ level }) => level > 1) : [];
  return details.length > 0 ? details : [error];
}
