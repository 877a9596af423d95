import {
  parseXml,
  PeciaError,
  rootElement,
  type StepContext,
  type XmlDocument,
  type XmlElement,
} from '../../../engine/public.js';
import { includeTei, inTeiNamespace, isTei } from '../../../tei/index.js';
import { decode } from '../../toolkit.js';

/** The name in the first start tag, if nothing but white space, comments and instructions stands before it. */
const ROOT_NAME = /^(?:\s|<\?(?:[^?]|\?(?!>))*\?>|<!--(?:[^-]|-(?!-))*-->)*<([^\s!?/>]+)/;
const PROLOG_LENGTH = 10_000;

/** The start tag of a document within this one. */
const MEMBER = /[<:]TEI[\s>]/;

/**
 * The root of a TEI file, with its header but perhaps without its text; undefined for any other XML.
 * The witness list is made anew after every edit, and the text is most of what there is to parse.
 */
export async function readHeader(uri: string, context: StepContext): Promise<XmlElement | undefined> {
  const text = decode(context.readBytes(uri), { uri });
  const rootName = ROOT_NAME.exec(text.slice(0, PROLOG_LENGTH))?.[1];
  if (rootName !== undefined && !/(^|:)(TEI|TEI\.2|teiCorpus)$/.test(rootName)) return undefined;
  const document = (rootName && parseBeginning(text, rootName, uri)) || context.readXml(uri);
  if (!isTei(rootElement(inTeiNamespace(document)), 'TEI', 'teiCorpus')) return undefined;
  // prepare-transcript reports what cannot be had from the web.
  return rootElement(await includeTei(document, context, { onUnreachable: () => undefined }));
}

function parseBeginning(text: string, rootName: string, uri: string): XmlDocument | undefined {
  const end = /<\/(?:[^\s:<>]+:)?teiHeader\s*>/.exec(text);
  if (!end || rootName.endsWith('teiCorpus') || MEMBER.test(text.slice(end.index))) return undefined;
  const beginning = text.slice(0, end.index + end[0].length);
  // An include may point into the text.
  if (/<(?:[^\s:<>]+:)?include\s/.test(beginning)) return undefined;
  try {
    return parseXml(`${beginning}</${rootName}>`, { uri });
  } catch (error) {
    // The cut may have fallen in a comment. If the fault is the file's own, reading all of it will say so.
    if (error instanceof PeciaError) return undefined;
    throw error;
  }
}
