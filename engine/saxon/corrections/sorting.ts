import { callsIn, functionKey } from '../../model/xpath-syntax/calls.js';
import { withAttribute, withChildren, withFields } from '../../xml/build.js';
import { attributeOf, childElements } from '../../xml/query.js';
import type { XmlContent, XmlElement } from '../../xml/tree.js';
import { tokensOf } from '../../xml/whitespace.js';
import { inheritedAttribute, inPlaceOf, isXsl, xsl } from '../xslt/vocabulary.js';
import { CODEPOINT_COLLATION, standardCollation } from './collations.js';

/** Left alone, SaxonJS sorts by the machine's locale, and Saxon-HE by the default collation. */
export function withCollation(sort: XmlElement, ancestors: readonly XmlElement[]): XmlElement {
  const collation = attributeOf(sort, 'collation');
  if (collation !== undefined) return withAttribute(sort, 'collation', standardCollation(collation));
  if (sort.attributes.some(({ name }) => /^_?(lang|case-order|collation)$/.test(name.local))) return sort;
  const [inherited = CODEPOINT_COLLATION] = tokensOf(
    inheritedAttribute([...ancestors, sort], 'default-collation'),
  );
  return withAttribute(sort, 'collation', standardCollation(inherited));
}

/**
 * With more than one sort key, SaxonJS evaluates them without the current group. So the groups are formed once
 * before, to keep each key that needs its group in a map, by the position of the group.
 */
export function withGroupKeys(grouping: XmlElement): XmlContent {
  const sorts = childElements(grouping).filter((child) => isXsl(child, 'sort'));
  const needy = sorts.length > 1 ? sorts.filter(mayNeedGroup) : [];
  const nameOf = (sort: XmlElement): string => `pecia-keys-${needy.indexOf(sort)}`;
  const variables = needy.map((sort) => {
    const entry = inPlaceOf(
      sort,
      'map-entry',
      { key: 'position()', select: attributeOf(sort, 'select') },
      sort.children,
    );
    const groups = withChildren(grouping, withFields(entry, { location: undefined }));
    return xsl('variable', { name: nameOf(sort), as: 'map(*)' }, xsl('map', {}, groups));
  });
  const content = grouping.children.map((child) =>
    child.kind === 'element' && needy.includes(child)
      ? withChildren(withAttribute(child, 'select', `$${nameOf(child)}(position())`), [])
      : child,
  );
  return [variables, withChildren(grouping, content)];
}

function mayNeedGroup(sort: XmlElement): boolean {
  const source = attributeOf(sort, 'select');
  if (source === undefined) return childElements(sort).length > 0;
  const names = callsIn({ source, namespaces: sort.namespaces }).map(functionKey);
  return names.includes('current-group') || names.includes('current-grouping-key');
}
