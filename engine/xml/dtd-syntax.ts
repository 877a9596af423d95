// slimdom has the whole grammar of a DTD, but neither hands out the declarations nor reads external files.
// So it judges each declaration, and dtd-reader.ts takes from a sound one what it needs.
import { createRequire } from 'node:module';
import type * as Slimdom from 'slimdom';
import { memoized } from './memoized.js';
import { NCNAME } from './names.js';

const GENERAL_REFERENCE = new RegExp(`&${NCNAME};`, 'gu');

/** Whether a DOCTYPE is well-formed (XML 1.0, production 28). */
export const isDoctype = memoized((markup): boolean => {
  const { parseXmlDocument } = createRequire(import.meta.url)('slimdom') as typeof Slimdom;
  try {
    parseXmlDocument(`${markup}<pecia-any-root/>`);
    return true;
  } catch {
    return false;
  }
});

/** Whether a declaration, comment or instruction without parameter entities is well-formed (production 29). */
export function isMarkupDeclaration(markup: string): boolean {
  // Out of its DTD, an attribute's default would refer to entities that are not declared.
  const alone = markup.startsWith('<!ATTLIST') ? markup.replace(GENERAL_REFERENCE, '_') : markup;
  return isDoctype(`<!DOCTYPE a [${alone}]>`);
}

const FORMS: Readonly<Record<string, string>> = {
  '<!DOCTYPE': '<!DOCTYPE TEI SYSTEM "tei.dtd" [ … ]>, where the file and the brackets may be left out',
  '<!ELEMENT': '<!ELEMENT lg (head?, l+)> or <!ELEMENT l (#PCDATA | hi)*>',
  '<!ATTLIST':
    '<!ATTLIST l n CDATA #IMPLIED>; in place of #IMPLIED may stand #REQUIRED, "a default" or #FIXED "a value"',
  '<!ENTITY':
    '<!ENTITY name "text"> or <!ENTITY name SYSTEM "file.xml">; in the text, write &amp; for & and &#37; for %',
  '<!NOTATION': '<!NOTATION png SYSTEM "image/png">',
  '<!--': '<!-- text without two hyphens in a row -->',
  '<?': '<?name text?>, or at the start of a file <?xml version="1.0" encoding="UTF-8"?>',
};

/** Shows how a piece of markup of this kind is written. */
export function formOf(markup: string): string {
  const [, form] = Object.entries(FORMS).find(([start]) => markup.toUpperCase().startsWith(start)) ?? [];
  return form ? `the form is ${form}` : 'a DTD declares with <!ELEMENT, <!ATTLIST, <!ENTITY and <!NOTATION';
}
