import {
  attributeOf,
  childElements,
  tokensOf,
  withChildren,
  type XmlContent,
  type XmlElement,
} from '../../engine/index.js';
import { idIn } from '../pointers/edition.js';
import { nameOf, siglumIn, siglumOf } from '../pointers/names.js';
import { isTei, tei } from '../tei.js';
import { settleElements } from '../text/elements.js';
import { pecia, remark } from '../text/generated.js';
import { plainLine } from '../text/plain-text.js';
import type { Preparation } from '../text/preparation.js';
import { settleSpacing } from '../text/spacing.js';

const LONGEST_NAME = 24;

/** Writes the witnesses, hands and scholars that an apparatus cites. */
export class Sigla {
  readonly #preparation: Preparation;
  readonly #witnesses = new Map<string, XmlElement>();

  constructor(preparation: Preparation) {
    this.#preparation = preparation;
  }

  /** A `pecia:siglum` with the markup that its declaration has, such as a raised letter. */
  witness(pointer: string): XmlElement {
    const siglum = this.#witnesses.get(pointer) ?? this.#write(pointer);
    this.#witnesses.set(pointer, siglum);
    return siglum;
  }

  witnessesOf(element: XmlElement): XmlElement[] {
    return tokensOf(attributeOf(element, 'wit')).map((pointer) => this.witness(pointer));
  }

  hand(pointer: string): string {
    return siglumOf(this.#preparation.edition.find(pointer), idIn(pointer));
  }

  /** Those who proposed a reading, by name where that is short enough for an apparatus. */
  scholarsOf(element: XmlElement): XmlElement[] {
    const pointers = ['source', 'resp'].flatMap((name) => tokensOf(attributeOf(element, name)));
    return [...new Set(pointers)].map((pointer) => remark(this.#scholar(pointer), 'scholar'));
  }

  #scholar(pointer: string): XmlContent {
    const { edition, profile } = this.#preparation;
    const listed = profile.apparatus.persons.get(idIn(pointer));
    if (listed) return listed.name.length <= LONGEST_NAME ? listed.name : listed.sign;
    const declaration = edition.find(pointer);
    if (!declaration) return idIn(pointer);
    const spelt = siglumIn(declaration);
    if (spelt) return this.#prepared(spelt).children;
    // LombardPress gives the short name of a book in its rend.
    if (profile.apparatus.convention === 'lombardpress')
      return attributeOf(declaration, 'rend') ?? idIn(pointer);
    const ownName = isTei(declaration, 'person', 'respStmt') ? nameOf(declaration) : undefined;
    const name = ownName ?? plainLine(this.#prepared(declaration));
    return name !== '' && name.length <= LONGEST_NAME ? name : siglumOf(declaration, idIn(pointer));
  }

  #write(pointer: string): XmlElement {
    const declaration = this.#preparation.edition.find(pointer);
    const spelt = declaration && siglumIn(declaration);
    const content = spelt ? this.#prepared(spelt).children : siglumOf(declaration, idIn(pointer));
    const own = declaration?.children.filter((child) => child !== spelt && !isTei(child, 'listWit'));
    const title = declaration && plainLine(this.#prepared(withChildren(declaration, own)));
    return pecia(
      'siglum',
      { class: 'app-witnesses', wit: pointer, title: title === '' ? undefined : title },
      content,
    );
  }

  /** The content of a declaration, which may lie in the header, where nothing is prepared. */
  #prepared(element: XmlElement): XmlElement {
    const quiet = { ...this.#preparation, report: () => undefined };
    const settled = settleSpacing(settleElements(tei('seg', {}, element), quiet));
    return childElements(settled)[0] ?? element;
  }
}
