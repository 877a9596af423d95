import { attributeOf, type XmlElement } from '../../engine/index.js';
import { isTei } from '../tei.js';
import { markOf } from '../text/marks.js';
import { rowOf } from '../vocabulary/roles.js';

// TEI Guidelines, "Reference Systems".

/** Whether an element is or begins a unit by which a text can be cited. */
export function isUnit(element: XmlElement): boolean {
  if (element.attributes.length === 0 || isTei(element, 'item')) return false;
  return rowOf(element)?.treatment === 'number' || markOf(element, 'line') !== undefined;
}

/** Works out the citations of a text's units, which must be added in their order. */
export class Citations {
  readonly #known = new Map<XmlElement, string>();
  /** In each numbered element, the milestones in force. The unit that came first is taken for the largest. */
  readonly #milestones = new Map<XmlElement | undefined, { unit: string | undefined; n: string }[]>();

  /** Undefined within a note, whose paragraphs are not those of the text. */
  add(
    element: XmlElement,
    n: string,
    siglum: string | undefined,
    ancestors: readonly XmlElement[],
  ): string | undefined {
    if (ancestors.some((outer) => isTei(outer, 'note'))) return undefined;
    // The pages and columns of a witness run through all units.
    if (siglum !== undefined) return `${siglum}.${n}`;
    const around = ancestors.findLast((outer) => this.#known.has(outer));
    const outer = around && this.#known.get(around);
    const own = isTei(element, 'milestone') ? this.#pass(element, n, around) : n;
    // Some editions write the whole citation into each n.
    const citation = outer === undefined || own.startsWith(`${outer}.`) ? own : `${outer}.${own}`;
    this.#known.set(element, citation);
    return citation;
  }

  #pass(milestone: XmlElement, n: string, around: XmlElement | undefined): string {
    const unit = attributeOf(milestone, 'unit');
    const before = this.#milestones.get(around) ?? [];
    const level = before.findIndex((each) => each.unit === unit);
    const now = [...before.slice(0, level < 0 ? undefined : level), { unit, n }];
    this.#milestones.set(around, now);
    return now.map((each) => each.n).join('.');
  }
}
