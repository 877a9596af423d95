import { attributeOf, childElements, tokensOf, type XmlElement } from '../../engine/index.js';
import { idIn } from '../pointers/edition.js';
import { isTei } from '../tei.js';
import { witnessesOf } from './reading.js';

/** The notes, details and `wit` elements of an `app`, sorted by the reading that they are about. */
export class Comments {
  /** Those about the entry as a whole. */
  readonly general: XmlElement[] = [];
  readonly #leading = new Map<XmlElement, XmlElement[]>();
  readonly #following = new Map<XmlElement, XmlElement[]>();

  constructor(app: XmlElement) {
    const readings = childElements(app).filter((child) => isTei(child, 'lem', 'rdg'));
    let passed = 0;
    for (const child of childElements(app)) {
      if (child === readings[passed]) {
        passed++;
        continue;
      }
      const subject = subjectOf(child, app, readings, readings[passed - 1]);
      if (!subject) this.general.push(child);
      else if (isTei(child, 'note') && subject === readings[passed]) add(this.#leading, subject, child);
      else add(this.#following, subject, child);
    }
  }

  /** The notes that lead up to a reading, as in "perhaps quam". */
  before(reading: XmlElement): readonly XmlElement[] {
    return this.#leading.get(reading) ?? [];
  }

  after(reading: XmlElement): readonly XmlElement[] {
    return this.#following.get(reading) ?? [];
  }

  concern(reading: XmlElement): boolean {
    return this.#leading.has(reading) || this.#following.has(reading);
  }
}

function add(comments: Map<XmlElement, XmlElement[]>, subject: XmlElement, comment: XmlElement): void {
  comments.set(subject, [...(comments.get(subject) ?? []), comment]);
}

/** The reading that a comment points at. Failing that, a detail is about the reading that has its witnesses. */
function subjectOf(
  comment: XmlElement,
  app: XmlElement,
  readings: readonly XmlElement[],
  previous: XmlElement | undefined,
): XmlElement | undefined {
  const targets = tokensOf(attributeOf(comment, 'target') ?? attributeOf(comment, 'corresp')).map(idIn);
  const named = readings.findLast((each) => targets.includes(attributeOf(each, 'xml:id') ?? ''));
  if (named) return named;
  // A note whose pointer is mistyped is most likely about the reading before it.
  const isGeneral = targets.length === 0 || targets.includes(attributeOf(app, 'xml:id') ?? '');
  if (isTei(comment, 'note')) return isGeneral ? undefined : previous;
  const hasWitnesses = (reading: XmlElement): boolean =>
    witnessesOf(comment).every((witness) => witnessesOf(reading).includes(witness));
  return previous && hasWitnesses(previous) ? previous : readings.find(hasWitnesses);
}
