import { attributeOf, tokensOf, type XmlElement } from '../../engine/index.js';
import { idIn } from '../pointers/edition.js';
import { isTei } from '../tei.js';

/** What the attributes of an empty element say: `<date from="1790" to="1792"/>` is 1790–1792. */
export function valueOf(element: XmlElement): string | undefined {
  const get = (...names: string[]): string | undefined => firstAttribute(element, names);
  if (isTei(element, 'relation')) {
    const parties = (name: string): string => tokensOf(get(name)).map(idIn).join(', ');
    return [parties('active'), parties('mutual'), get('name', 'ref', 'key'), parties('passive')]
      .join(' ')
      .trim();
  }
  if (isTei(element, 'textLang', 'langKnown')) return get('mainLang', 'tag');
  const amount = get('quantity', 'value', 'extent') ?? range(get('atLeast', 'min'), get('atMost', 'max'));
  if (amount !== undefined) return [amount, get('unit'), get('commodity')].join(' ').trim();
  return dateOf(element) ?? get('n', 'key');
}

/** The date in the attributes of att.datable. It also reads the `from` and `to` of a `locus` or `biblScope`. */
export function dateOf(element: XmlElement): string | undefined {
  const get = (name: string): string | undefined =>
    firstAttribute(element, [name, `${name}-iso`, `${name}-custom`]);
  return get('when') ?? range(get('from'), get('to')) ?? range(get('notBefore'), get('notAfter'));
}

function range(from: string | undefined, to: string | undefined): string | undefined {
  return from === to ? from : `${from ?? ''}–${to ?? ''}`;
}

function firstAttribute(element: XmlElement, names: readonly string[]): string | undefined {
  return names.map((name) => attributeOf(element, name)?.trim()).find((value) => value);
}
