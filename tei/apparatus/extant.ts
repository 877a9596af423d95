import { attributeOf, tokensOf, walk, type XmlElement, type XmlParent } from '../../engine/index.js';
import type { Term } from '../labels/apparatus.js';
import { isTei } from '../tei.js';

// TEI Guidelines, "Fragmentary Witnesses".

export const EDGES: ReadonlyMap<string, Term> = new Map([
  ['witStart', 'witness-begins'],
  ['witEnd', 'witness-ends'],
  ['lacunaStart', 'lacuna-begins'],
  ['lacunaEnd', 'lacuna-ends'],
]);

/** For each `app`, the pointers to the witnesses that have no text where it begins. */
export function findAbsent(root: XmlParent): Map<XmlElement, readonly string[]> {
  const events: { readonly element: XmlElement; readonly witnesses: readonly string[] }[] = [];
  const cited = new Set<string>();
  let absent: readonly string[] = [];
  walk(root, (element, ancestors) => {
    if (element.kind !== 'element') return;
    const owner =
      isTei(element, ...EDGES.keys()) && [...ancestors, element].findLast((each) => attributeOf(each, 'wit'));
    const witnesses = tokensOf(attributeOf(owner || element, 'wit'));
    if (owner || isTei(element, 'app')) events.push({ element, witnesses });
    // A witness that is first heard of at its start is missing until then.
    if (isTei(element, 'witStart')) absent = [...absent, ...witnesses.filter((each) => !cited.has(each))];
    if (!element.children.some((child) => isTei(child, 'witStart')))
      for (const each of witnesses) cited.add(each);
  });

  const found = new Map<XmlElement, readonly string[]>();
  for (const { element, witnesses } of events) {
    if (element.name.local === 'app') found.set(element, absent);
    else if (/^(?:witEnd|lacunaStart)$/.test(element.name.local))
      absent = [...new Set([...absent, ...witnesses])];
    else absent = absent.filter((witness) => !witnesses.includes(witness));
  }
  return found;
}
