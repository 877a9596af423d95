import {
  attributeOf,
  descendants,
  type StepContext,
  type XmlDocument,
  type XmlElement,
} from '../../../engine/public.js';
import { plainLine } from '../../../tei/index.js';
import { fileName, hasScheme } from '../../toolkit.js';

export interface IndexKind {
  readonly type: 'persons' | 'works';
  /** The elements in the text that make entries. */
  readonly mentions: readonly string[];
  /** The element of an authority list, and that within it which gives the heading. */
  readonly record: string;
  readonly heading: string;
}

export const PERSONS: IndexKind = {
  type: 'persons',
  mentions: ['name', 'persName'],
  record: 'person',
  heading: 'persName',
};

export const WORKS: IndexKind = { type: 'works', mentions: ['title'], record: 'bibl', heading: 'title' };

/** Gives the heading for a pointer that a mention holds. */
export type Authority = (pointer: string, mention: XmlElement) => string;

/** Takes headings from a list file, then from the document's own lists, then from the id or the mention itself. */
export function readAuthority(
  kind: IndexKind,
  source: XmlDocument,
  listUri: string | undefined,
  context: Pick<StepContext, 'kindOf' | 'readXml' | 'warn'>,
): Authority {
  const list = listUri !== undefined && context.kindOf(listUri) === 'file' ? listUri : undefined;
  if (listUri !== undefined && list === undefined) {
    context.warn({
      code: 'missing-list',
      message: `the list of ${kind.type} does not exist, so the index shows their ids`,
      location: { uri: listUri },
      help: 'check the path; it is relative to where it was written',
    });
  }
  const headings = new Map<string | undefined, string>();
  for (const document of list === undefined ? [source] : [source, context.readXml(list)]) {
    for (const record of descendants(document, kind.record)) {
      const [heading] = descendants(record, kind.heading);
      if (heading && plainLine(heading)) headings.set(attributeOf(record, 'xml:id'), plainLine(heading));
    }
  }
  return (pointer, mention) => {
    const id = pointer.replace(/^.*[#/]/, '');
    const known = headings.get(id);
    if (known !== undefined) return known;
    if (list !== undefined) {
      context.warn({
        code: 'unlisted-entry',
        message: `"${pointer}" is not in ${fileName(list)}`,
        location: mention.location,
        help: `add a ${kind.record} with this xml:id and a ${kind.heading}`,
      });
    }
    const heading = hasScheme(pointer) || /\d/.test(id) ? plainLine(mention) || id : spellOut(id);
    headings.set(id, heading);
    return heading;
  };
}

/** `deCaelo` as "De Caelo". */
function spellOut(id: string): string {
  const words = id.replace(/(?<=\p{Ll})(?=\p{Lu})|_/gu, ' ');
  return words.charAt(0).toUpperCase() + words.slice(1);
}
