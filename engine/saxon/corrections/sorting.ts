import { callsIn, functionKey } from '../../model/xpath-syntax/calls.js';
import { withAttribute, withChildren } from '../../xml/build.js';
import { attributeOf, childElements } from '../../xml/query.js';
import type { XmlContent, XmlElement } from '../../xml/tree.js';
import { tokensOf } from '../../xml/whitespace.js';
import { inheritedAttribute, inPlaceOf, isXsl, xsl } from '../xslt/vocabulary.js';
import { CODEPOINT_COLLATION, standardCollation } from './collations.js';

const MERGE = 'Q{http://www.w3.org/2005/xpath-functions/map}merge';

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
 * SaxonJS evaluates several sort keys for the items instead of the groups, and a single one without a position.
 * So the groups are formed once before and their keys are sorted, which leaves one key: the rank of the group.
 */
export function withRankedGroups(grouping: XmlElement): XmlElement {
  const sorts = childElements(grouping).filter((child) => isXsl(child, 'sort'));
  if (sorts.length < 2 && !sorts.some(usesPosition)) return grouping;
  const groups = (...content: XmlContent[]): XmlElement =>
    withChildren(withAttribute(grouping, 'select', '$pecia-population'), content);
  const identity = identityOfGroup(grouping);
  const keys = xsl('map', {}, xsl('map-entry', { key: "'group'", select: identity }), sorts.map(keyEntry));
  const ranks = xsl(
    'for-each',
    { select: '$pecia-keys' },
    sorts.map((sort, index) => withChildren(withAttribute(sort, 'select', `?${index}`), [])),
    xsl('map-entry', { key: '?group', select: 'position()' }),
  );
  const body = grouping.children.slice(
    grouping.children.findLastIndex((child) => child === sorts.at(-1)) + 1,
  );
  return inPlaceOf(
    grouping,
    'if',
    { test: 'true()' },
    xsl('variable', { name: 'pecia-population', select: attributeOf(grouping, 'select') }),
    xsl('variable', { name: 'pecia-keys', as: 'map(*)*' }, groups(keys)),
    xsl('variable', { name: 'pecia-entries', as: 'map(*)*' }, ranks),
    xsl('variable', { name: 'pecia-ranks', select: `${MERGE}($pecia-entries)` }),
    groups(xsl('sort', { select: `$pecia-ranks(${identity})` }), body),
  );
}

function usesPosition(sort: XmlElement): boolean {
  const calls = callsIn({ source: attributeOf(sort, 'select') ?? '', namespaces: sort.namespaces });
  return calls.some((call) => ['position', 'last'].includes(functionKey(call)));
}

/** The source of a string that tells the current group from all that differ from it. */
function identityOfGroup(grouping: XmlElement): string {
  const spelled = (value: string): string => `serialize(${value}, map { 'method': 'adaptive' })`;
  if (attributeOf(grouping, 'group-by') !== undefined) return spelled('current-grouping-key()');
  return `if (. instance of node()) then generate-id() else ${spelled('current-group()')}`;
}

function keyEntry(sort: XmlElement, index: number): XmlElement {
  const select = attributeOf(sort, 'select') ?? (childElements(sort).length > 0 ? undefined : '.');
  return inPlaceOf(sort, 'map-entry', { key: String(index), select }, select === undefined && sort.children);
}
