// pecia/toolkit: what the bundled steps use besides pecia and pecia/tei. Every name here is a promise to users.

// Files and their addresses
export {
  asFolder,
  decodePath,
  encodePath,
  fileName,
  hasScheme,
  relativePath,
  resolveUri,
} from '../engine/index.js';
export { findFiles, type FoundFile } from './files/find-files.js';

// Reading
export {
  decode,
  lazyBody,
  normalizeLineEnds,
  parseContent,
  parseDocument,
  readYaml,
  type Reader,
} from '../engine/index.js';
export { readCsv, type CsvRecord } from './files/read-csv.js';

// Trees and values
export {
  atomic,
  byCodePoint,
  hasDescendant,
  isNcName,
  lexicalName,
  NO_NAMESPACES,
  NS,
  stringOf,
  toJson,
  toNodes,
  XINCLUDE,
  type Attributes,
  type Item,
  type Namespaces,
} from '../engine/index.js';

// Writing
export { escapeAttribute, escapeText, serializeToString, startTag } from '../engine/index.js';
export { escapeRegExp } from '../tei/profile/syntax.js';

// Messages
export {
  codePointName,
  didYouMean,
  messageOf,
  suggestFrom,
  systemCode,
  throwProblems,
} from '../engine/index.js';

// Other programs
export { runProgram, type Outcome } from './programs/external-program.js';
