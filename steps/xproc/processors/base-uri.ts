import { attributeOf, resolveUri, type XmlElement } from '../../../engine/index.js';

/** The base URI inside `elements`, which are nested in this order in a document at `base`. */
export function baseWithin(elements: readonly XmlElement[], base: string | undefined): string | undefined {
  return elements.reduce((outer, element) => {
    const own = attributeOf(element, 'xml:base');
    return own === undefined ? outer : resolveUri(own, outer);
  }, base);
}
