import {
  attributeOf,
  childElements,
  descendants,
  PeciaError,
  rewrite,
  rootElement,
  type StepContext,
  type XmlDocument,
  type XmlElement,
} from '../../../engine/public.js';
import { includeTei, inTeiNamespace, isTei, tei } from '../../../tei/index.js';
import { hasScheme, resolveUri, XINCLUDE } from '../../toolkit.js';

/** A source with its includes. Headers often include authority lists from the web, which print can do without. */
export async function completeSource(source: XmlDocument, context: StepContext): Promise<XmlDocument> {
  const isAtHand = (include: XmlElement): boolean => {
    const href = attributeOf(include, 'href') ?? '';
    return (
      !hasScheme(href) && !!source.baseUri && context.kindOf(resolveUri(href, source.baseUri)) === 'file'
    );
  };
  const isRemote = (include: XmlElement): boolean => /^https?:/i.test(attributeOf(include, 'href') ?? '');
  const needed = rewrite(
    inTeiNamespace(source),
    {
      include(include, { ancestors }) {
        const isInHeader = ancestors.some((ancestor) => isTei(ancestor, 'teiHeader'));
        const isInFront = ancestors.some((ancestor) => isTei(ancestor, 'front'));
        const isList = isInHeader || (isInFront && (isRemote(include) || ancestors.some(holdsLists)));
        return isList && !isAtHand(include) ? undefined : include;
      },
    },
    { namespace: XINCLUDE },
  );
  return includeTei(needed, context);
}

/** The `text` of a document; for a corpus, one that holds all its texts. */
export function printedText(document: XmlDocument): XmlElement {
  const root = rootElement(document);
  const [first, ...others] = descendants(document, 'TEI').flatMap(textsOf);
  if (!first) {
    throw new PeciaError({
      code: 'no-text',
      message: 'this document has no TEI text to print',
      location: root?.location ?? { uri: document.baseUri },
      help: 'give a file with a TEI element that holds a text',
    });
  }
  return others.length === 0 ? first : tei('text', {}, first, others);
}

/** A document that has only a transcript by pages and zones is printed from that. */
function textsOf(member: XmlElement): XmlElement[] {
  const texts = childElements(member, 'text');
  const transcripts = childElements(member, 'sourceDoc');
  return texts.length > 0 || transcripts.length === 0 ? texts : [tei('text', {}, transcripts)];
}

/** LombardPress files keep their authority lists in a division of the front matter. */
function holdsLists(element: XmlElement): boolean {
  return isTei(element, 'div') && /^include-?list$/i.test(attributeOf(element, 'xml:id') ?? '');
}
