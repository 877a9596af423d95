import { NS, type XmlAttribute, type XmlElement } from '../../engine/index.js';

/** The attributes that earlier steps have left on an element for later ones, such as the number of a page. */
export function marksOf(element: XmlElement): XmlAttribute[] {
  return element.attributes.filter(({ name }) => name.namespace === NS.pecia);
}
