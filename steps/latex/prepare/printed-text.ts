import {
  attributeOf,
  childElements,
  descendants,
  hasScheme,
  PeciaError,
  resolveUri,
  rewrite,
  rootElement,
  type StepContext,
  type XmlDocument,
  type XmlElement,
  XINCLUDE,
} from '../../../engine/index.js';
import { includeTei } from '../../../tei/include.js';
import { inTeiNamespace, isTei, tei } from '../../../tei/tei.js';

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
        const isList = ancestors.some((ancestor) => isTei(ancestor, 'teiHeader') || holdsLists(ancestor));
        const isInFront = ancestors.some((ancestor) => isTei(ancestor, 'front'));
        return (isList && !isAtHand(include)) || (isInFront && isRemote(include)) ? undefined : include;
      },
    },
    { namespace: XINCLUDE },
  );
  return includeTei(needed, context);
}

/** The `text` of a document; for a corpus, a group of all its texts. */
export function printedText(document: XmlDocument): XmlElement {
  const root = rootElement(document);
  const [first, ...others] = descendants(document, 'TEI').flatMap((member) => childElements(member, 'text'));
  if (!first) {
    throw new PeciaError({
      code: 'no-text',
      message: 'this document has no TEI text to print',
      location: root?.location ?? { uri: document.baseUri },
      help: 'give a file with a TEI element that holds a text',
    });
  }
  return rewrite(others.length === 0 ? first : tei('text', {}, tei('group', {}, first, others)), {
    div: (div, { copy }) => (holdsLists(div) ? undefined : copy(div)),
  });
}

/** LombardPress files keep their authority lists in a division of the front matter. */
function holdsLists(element: XmlElement): boolean {
  return isTei(element, 'div') && /^include-?list$/i.test(attributeOf(element, 'xml:id') ?? '');
}
