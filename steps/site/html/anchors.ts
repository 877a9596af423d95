import { attributeOf, tokensOf, walk, type XmlElement } from '../../../engine/public.js';
import { isPecia, isTei, markOf } from '../../../tei/index.js';
import { isDiv, MARK } from '../marks.js';
import type { Line } from './lines.js';

/** The id of the element that holds the text of a page. */
export const TEXT_ID = 'text';

export interface Anchors {
  /** No two elements of a witness have the same. */
  readonly ids: Map<XmlElement, string>;
  /** The id that stands for an `xml:id`. */
  readonly targets: ReadonlyMap<string, string>;
}

export function pageAnchor(page: string): string {
  return `dt${page}`;
}

/**
 * Pages and lines choose first, since readers cite them. An `xml:id` is kept if the text refers to it, or if
 * it names a div or passage, to which other sites may link.
 */
export function assignAnchors(text: XmlElement, lines: ReadonlyMap<XmlElement, Line>): Anchors {
  const ids = new Map<XmlElement, string>();
  const taken = new Map([[TEXT_ID, 1]]);
  const assign = (element: XmlElement, wanted: string): void => {
    if (ids.has(element)) return;
    let id = wanted;
    let repeats = taken.get(wanted) ?? 1;
    while (taken.has(id)) id = `${wanted}-${++repeats}`;
    taken.set(id, 1).set(wanted, repeats);
    ids.set(element, id);
  };

  const named: XmlElement[] = [];
  const referred = new Set<string>();
  walk(text, (element) => {
    if (element.kind !== 'element' || element.attributes.length === 0) return;
    const page = attributeOf(element, MARK.page);
    const line = lines.get(element);
    const given = isPecia(element) ? attributeOf(element, 'id') : undefined;
    if (given !== undefined) assign(element, given);
    else if (page !== undefined && !taken.has(pageAnchor(page))) assign(element, pageAnchor(page));
    else if (line?.name) assign(element, `l${line.name}`);
    if (attributeOf(element, 'xml:id') ?? attributeOf(element, MARK.id)) named.push(element);
    if (isTei(element, 'ref', 'ptr')) referred.add(firstTarget(element));
  });

  const targets = new Map<string, string>();
  for (const element of named) {
    const own = attributeOf(element, 'xml:id');
    const fallback = attributeOf(element, MARK.id);
    if (own !== undefined && (fallback !== undefined || referred.has(`#${own}`))) assign(element, own);
    else if (
      fallback !== undefined &&
      (isDiv(element) || isTei(element, 'anchor') || element.children.length > 0)
    )
      assign(element, fallback);
    const id = ids.get(element);
    if (own !== undefined && id !== undefined && !targets.has(own)) targets.set(own, id);
  }
  return { ids, targets };
}

export function firstTarget(element: XmlElement): string {
  return tokensOf(markOf(element, 'target'))[0] ?? '';
}

/** Where a pointer leads, if it is to this witness or the web. Any other, `javascript:` among them, is no link. */
export function hrefOf(target: string, { targets }: Anchors): string | undefined {
  if (/^(https?:\/\/|mailto:)/i.test(target)) return target;
  const id = target.startsWith('#') ? targets.get(target.slice(1)) : undefined;
  return id && `#${encodeURIComponent(id)}`;
}
