import {
  attributeOf,
  childElements,
  withChildren,
  withFields,
  type XmlContent,
  type XmlElement,
  type XmlNode,
} from '../../../engine/index.js';
import type { Term } from '../../labels/apparatus.js';
import { extentInWords } from '../../signs/gaps.js';
import { isTei, rewriteTei, tei } from '../../tei.js';
import { isPecia, sign } from '../../text/generated.js';
import type { Preparation } from '../../text/preparation.js';
import { inline, spaced } from '../inline.js';
import { contentOf, hasAttribute, term, typeOf } from '../reading.js';
import { written } from './words.js';

/** The two states of a substitution: before it (`del`) and after it (`add`). */
type Side = 'del' | 'add';

const PLACES: readonly (readonly [RegExp, Term])[] = [
  [/^above(?:-line)?$/, 'above-line'],
  [/^aboveLine$/, 'between-lines'],
  [/margin/, 'margin'],
  [/^in-fenestra$/, 'in-fenestra'],
];

/** A `rdg` with its lemma, and the pieces that the formulas of LombardPress are made of. */
export class Reading {
  readonly type: string;
  /** The `rdg` without its notes. */
  readonly content: XmlElement;

  /** `previous` is the word before an empty lemma. */
  constructor(
    rdg: XmlElement,
    private readonly lemma: string,
    readonly previous: string | undefined,
    private readonly preparation: Preparation,
  ) {
    this.type = typeOf(rdg);
    this.content = contentOf(rdg);
  }

  /** The elements at the end of a path of children, such as `find('subst', 'del')`. */
  find(...path: string[]): XmlElement[] {
    let found = [this.content];
    for (const name of path) found = found.flatMap((element) => childElements(element, name));
    return found;
  }

  has(...path: string[]): boolean {
    return this.find(...path).length > 0;
  }

  say(key: Term): XmlElement {
    return term(key, this.preparation);
  }

  /** Whether some nodes spell the lemma, capitals aside. */
  isLemma(nodes: readonly XmlNode[] = this.content.children): boolean {
    return written(nodes).toLowerCase() === this.lemma.toLowerCase();
  }

  get hasWords(): boolean {
    return written(this.content.children) !== '';
  }

  /** The reading as it stands. Its additions lose their signs, unless they must be told from deletions. */
  get asWritten(): XmlNode[] {
    const keepsSigns = this.has('del');
    const nodes = this.content.children.map((node) =>
      isTei(node, 'add') && !keepsSigns ? unsigned(node) : node,
    );
    return this.show(nodes);
  }

  /** "post luna", for what a witness has after the word before an empty lemma. */
  get afterPrevious(): XmlContent {
    return this.previous !== undefined && [this.say('after'), ' ', this.previous];
  }

  /** The content of some elements, without the signs that a formula makes needless. */
  bare(elements: readonly XmlElement[]): XmlNode[] {
    return spaced(elements.map((element) => this.show(unsigned(element))));
  }

  placeOf(add: XmlElement | undefined): XmlContent {
    const place = (add && attributeOf(add, 'place')) ?? '';
    const key = PLACES.find(([pattern]) => pattern.test(place))?.[1];
    return key && this.say(key);
  }

  extentOf(space: XmlElement): XmlContent {
    return extentInWords(space, this.preparation);
  }

  /** One state of a substitution, with the letters around it that did not change. */
  stage(side: Side, within = this.content): XmlNode[] {
    return unsigned(within)
      .flatMap((node) => (isTei(node, 'subst', 'corr') ? node.children : node))
      .flatMap((node) => {
        if (!isTei(node, 'add', 'del')) return node;
        return node.name.local === side ? unsigned(node) : [];
      });
  }

  /** Nodes as they stand in an entry, where "ut vid." says that a word is unclear. */
  show(content: XmlContent): XmlNode[] {
    const shown = rewriteTei(tei('seg', {}, content), {
      unclear: (unclear, { apply }) => apply(unsigned(unclear)),
      gap: (gap) => (isIllegible(gap) ? this.#illegible(gap) : gap),
    });
    return inline(shown);
  }

  #illegible(gap: XmlElement): XmlElement {
    const attributes = gap.attributes.filter(({ name }) => name.namespace !== '');
    return withChildren(withFields(gap, { attributes }), [sign('⟨'), this.say('illegible'), sign('⟩')]);
  }
}

function unsigned(element: XmlElement): XmlNode[] {
  return element.children.filter((child) => !(isPecia(child, 'sign') && hasAttribute(child, 'type')));
}

function isIllegible(gap: XmlElement): boolean {
  const reason = attributeOf(gap, 'reason') ?? '';
  return !hasAttribute(gap, 'type') && !/^(?:damage|editorial|reproduction|omission)$/.test(reason);
}
