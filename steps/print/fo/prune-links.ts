import {
  attributeOf,
  childElements,
  defineStep,
  descendants,
  rewrite,
  withAttribute,
  withChildren,
  type XmlElement,
} from '../../../engine/index.js';
import { commaSeparated, FO_NAMESPACE, isPageList } from './xsl-fo.js';

/** A stylesheet that overrides ours may print an element twice, or not at all. Neither should stop FOP. */
export const pruneLinks = defineStep({
  name: 'prune-links',
  description: 'Removes from XSL-FO repeated ids, and links and index pages whose target is not there',
  inputs: { source: 'xml' },
  outputs: { result: 'xml' },
  run({ source }) {
    const ids = new Set(descendants(source).map((element) => attributeOf(element, 'id')));
    const leadsNowhere = (link: XmlElement): boolean => {
      const target = attributeOf(link, 'internal-destination');
      return target !== undefined && !ids.has(target);
    };
    const seen = new Set<string>();
    const result = rewrite(source, {
      '*'(element, { children, copy }) {
        if (element.name.namespace !== FO_NAMESPACE) return element;
        if (leadsNowhere(element)) return element.name.local === 'basic-link' && children(element);
        const id = attributeOf(element, 'id');
        const unique = id !== undefined && seen.has(id) ? withAttribute(element, 'id', undefined) : element;
        if (id !== undefined) seen.add(id);
        if (!isPageList(element)) return copy(unique);
        return withChildren(
          unique,
          commaSeparated(childElements(element).filter((page) => !leadsNowhere(page))),
        );
      },
    });
    return { result };
  },
});
