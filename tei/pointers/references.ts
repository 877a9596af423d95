import {
  attributeOf,
  descendants,
  textOf,
  tokensOf,
  withChildren,
  type XmlElement,
  type XmlParent,
} from '../../engine/index.js';
import { isTei, rewriteTei } from '../tei.js';
import { label } from '../text/generated.js';
import { markOf, withMarks, type Marks } from '../text/marks.js';
import { plainLine } from '../text/plain-text.js';
import type { Preparation } from '../text/preparation.js';
import { idIn } from './edition.js';
import { nameOf, siglumIn } from './names.js';

// TEI Guidelines, "Simple Links and Cross-References".

/** The words of a reference that is only the mark of a note: 17, a, *, [3]. */
const NOTE_MARK = /^[[(]?(?:\d{1,4}|\p{L}|[*†‡§]+)[\])]?$/u;

/** Gives each reference its target as a URI, and a label if it has no words. Run it after `addNumbers`. */
export function resolveReferences<Root extends XmlParent>(root: Root, preparation: Preparation): Root {
  const { edition, report } = preparation;
  const prepared = new Map(descendants(root).map((element) => [attributeOf(element, 'xml:id'), element]));

  const resolve = (reference: XmlElement, parent: XmlElement | undefined): XmlElement => {
    const canonical = attributeOf(reference, 'cRef');
    const pointers = tokensOf(attributeOf(reference, 'target'));
    const uris =
      canonical === undefined
        ? pointers.map((each) => edition.expand(each))
        : tokensOf(edition.expandCanonical(canonical));
    const targets = uris.map(
      (uri) => (uri.startsWith('#') && prepared.get(idIn(uri))) || edition.find(uri, reference),
    );
    if (uris.some((uri, index) => /^#[^(]+$/.test(uri) && !targets[index])) {
      report({
        code: 'unresolved-reference',
        message: 'this reference points at an id that is not in the document, so it is no link',
        location: reference.location,
        help: 'correct the target, or give the passage this xml:id',
      });
    }

    const isEmpty = textOf(reference) === '' && descendants(reference).length === 0;
    const isNoteMark = isTei(targets[0], 'note') && (isEmpty || NOTE_MARK.test(plainLine(reference)));
    const marks: Marks = isNoteMark ? { rend: 'superscript', wording: '' } : {};
    const marked = withMarks(reference, { target: uris.join(' ') || undefined, ...marks });
    if (!isEmpty) return marked;
    const words =
      canonical?.replace(/(?<=\p{L}):(?=\d)/u, ' ') ??
      uris.map((uri, index) => labelFor(targets[index], uri)).join(', ');
    const labelled = withChildren(marked, label(words || (isTei(reference, 'oRef', 'pRef') ? '~' : '')));
    const namesSource = canonical !== undefined && isTei(parent, 'quote', 'q', 'cit');
    return namesSource ? withMarks(labelled, { role: 'note', series: 'sources' }) : labelled;
  };

  return rewriteTei(root, {
    '*'(element, { copy, parent }) {
      if (isTei(element, 'teiHeader', 'standOff', 'facsimile')) return element;
      const isReference = isTei(element, 'ref', 'ptr', 'oRef', 'pRef') && !markOf(element, 'target');
      return isReference ? resolve(copy(element), parent) : copy(element);
    },
  });
}

function labelFor(target: XmlElement | undefined, uri: string): string {
  if (!target) return uri.replace(/^#/, '');
  const siglum = siglumIn(target);
  if (siglum) return plainLine(siglum);
  return markOf(target, 'number') ?? nameOf(target) ?? attributeOf(target, 'n') ?? '→';
}
