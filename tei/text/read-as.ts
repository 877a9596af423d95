import { qname, serializeXml, withChildren, withFields, type XmlElement } from '../../engine/index.js';
import type { Profile } from '../profile/schema.js';
import { isTei, tei, TEI_NAMESPACE } from '../tei.js';
import { isMath } from './formulas.js';

/** The TEI element that some markup stands for: by the profile, or because it is well known from elsewhere. */
export function readAs(element: XmlElement, { text }: Profile): XmlElement {
  for (const [name, applies] of text['read-as']) if (applies(element)) return renamed(element, name);
  const { local } = element.name;
  if (local === 'egXML') return withChildren(renamed(element, local), element.children.map(asSource));
  if (isTei(element)) return element;
  if (isMath(element)) return tei('formula', {}, element);
  // HTML's ruby is older than TEI's, and editions took it over under namespaces of their own.
  return /^(?:ruby|rb|rt|rp)$/.test(local) ? renamed(element, local) : element;
}

function renamed(element: XmlElement, local: string): XmlElement {
  return withFields(element, { name: qname(local, TEI_NAMESPACE) });
}

function asSource(node: XmlElement['children'][number]): string {
  return serializeXml(node).replace(/ xmlns(?::\w+)?="[^"]*"/g, '');
}
