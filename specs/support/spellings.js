import iconv from 'iconv-lite';

const BOM = '\uFEFF';
const undeclared = (text) => text.replace(/^<\?xml[^>]*\?>/, '');
const declared = (text, encoding) => `<?xml version="1.0" encoding="${encoding}"?>${undeclared(text)}`;

/** Ways in which people save any text file. Each takes clean text and gives bytes or text. */
export const textSpellings = {
  'a byte order mark': (text) => BOM + text,
  'UTF-16, little-endian': (text) => iconv.encode(BOM + text, 'utf-16le'),
  'UTF-16, big-endian': (text) => iconv.encode(BOM + text, 'utf-16be'),
  'undeclared Windows-1252': (text) => iconv.encode(undeclared(text), 'windows-1252'),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  'lone CR': (text) => text.replaceAll('\n', '\r'),
};

/** Further ways for XML. */
export const xmlSpellings = {
  ...textSpellings,
  'declared Latin-1': (text) => iconv.encode(declared(text, 'ISO-8859-1'), 'windows-1252'),
  'declared Mac Roman': (text) => iconv.encode(declared(text, 'macintosh'), 'macintosh'),
  'UTF-8 that still says UTF-16': (text) => declared(text, 'UTF-16'),
  'blank lines before the declaration': (text) => `\n \n${declared(text, 'UTF-8')}`,
  'an internal entity': (text) =>
    `<!DOCTYPE any [<!ENTITY uuml "&#252;">]>${undeclared(text).replaceAll('ü', '&uuml;')}`,
  'an unreachable DOCTYPE': (text) =>
    `<!DOCTYPE any SYSTEM "https://example.invalid/any.dtd">${undeclared(text)}`,
  'a DOCTYPE whose file is missing': (text) =>
    `<!DOCTYPE any PUBLIC "-//X//Y" "C:\\dtd\\any.dtd">${undeclared(text)}`,
};

const TEI = 'http://www.tei-c.org/ns/1.0';

/** Further ways for TEI whose namespace is the default one. */
export const teiSpellings = {
  'a prefix for TEI': (text) =>
    text.replaceAll(`xmlns="${TEI}"`, `xmlns:t="${TEI}"`).replace(/<(\/?)(?=\w+[\s/>])/g, '<$1t:'),
  'no namespace for TEI': (text) => text.replaceAll(` xmlns="${TEI}"`, ''),
  'an unreachable xml-model': (text) => `<?xml-model href="https://example.invalid/tei.rng"?>${text}`,
};
