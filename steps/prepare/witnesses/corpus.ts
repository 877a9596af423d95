import {
  childElements,
  parseXml,
  serializeXml,
  withChildren,
  type Document,
  type XmlDocument,
  type XmlElement,
  type XmlNode,
} from '../../../engine/public.js';
import { isTei } from '../../../tei/index.js';

// TEI Guidelines, "Varieties of Composite Text" and "Combining Corpus and Text Headers".

export interface Member {
  readonly root: XmlElement;
  /** The headers of the corpora around it as XML, the innermost first. */
  readonly headers: readonly string[];
}

/** The property of a member's transcript that holds those headers. Its own XML stays as it was written. */
export const CORPUS_HEADERS = 'corpus-headers';

/** A `TEI` that holds others is a corpus too. */
export function isCorpus(root: XmlElement): boolean {
  return isTei(root, 'teiCorpus') || root.children.some(isDocument);
}

export function membersOf(root: XmlElement, outerHeaders: readonly string[] = []): Member[] {
  if (!isCorpus(root)) return [{ root, headers: outerHeaders }];
  const headers = [...childElements(root, 'teiHeader').map(serializeXml), ...outerHeaders];
  const members = childElements(root)
    .filter(isDocument)
    .flatMap((inner) => membersOf(inner, headers));
  const own = root.children.filter((child) => !isDocument(child));
  const hasText = isTei(root, 'TEI') && own.some((child) => isTei(child, 'text', 'sourceDoc'));
  return hasText ? [{ root: withChildren(root, own), headers: outerHeaders }, ...members] : members;
}

/** A transcript with the headers of its corpus, which may declare its glyphs, renditions and witnesses. */
export function withCorpusHeaders(transcript: Document): XmlDocument {
  const { tree } = transcript;
  const headers = (transcript.property(CORPUS_HEADERS) ?? []) as readonly string[];
  if (headers.length === 0) return tree;
  const parsed = headers.map((header) => parseXml(header).children);
  return withChildren(
    tree,
    tree.children.map((node) =>
      node.kind === 'element' ? withChildren(node, [node.children, parsed]) : node,
    ),
  );
}

function isDocument(node: XmlNode): boolean {
  return isTei(node, 'TEI', 'teiCorpus');
}
