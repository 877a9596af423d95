import { withAttribute, withChildren } from '../../xml/build.js';
import { lexicalName, sameName } from '../../xml/names.js';
import { attributeOf, childElements } from '../../xml/query.js';
import type { XmlDocument, XmlElement, XmlParent } from '../../xml/tree.js';
import { normalizeSpace } from '../../xml/whitespace.js';
import { isMixed, partsOf, sameRun, textOfRun, type Part } from './content.js';
import { compareLists, type Mismatch } from './lists.js';
import { attributesOf, outline, startTagOf } from './outline.js';
import { clip, contrast, isWildcard, type Difference, type Rules } from './rules.js';

export function compareXml(expected: XmlDocument, actual: XmlDocument, rules: Rules): Difference | undefined {
  const difference = compareContent(withoutRootSpace(expected), withoutRootSpace(actual), rules, false);
  return difference && { ...difference, path: difference.path || '/' };
}

/** A test may need `xml:space` to keep its own document intact, so xprocspec does not compare it on a root. */
function withoutRootSpace(document: XmlDocument): XmlDocument {
  return withChildren(
    document,
    document.children.map((child) =>
      child.kind === 'element' ? withAttribute(child, 'xml:space', undefined) : child,
    ),
  );
}

function compareElements(
  expected: XmlElement,
  actual: XmlElement,
  rules: Rules,
  inText: boolean,
): Difference | undefined {
  const inTag = (path: string, message: string): Difference => ({
    path,
    message,
    excerpts: () => [startTagOf(expected, rules), startTagOf(actual, rules)],
  });
  if (expected.name.namespace !== actual.name.namespace) {
    const [wanted, found] = [expected, actual].map(({ name }) => name.namespace || 'no namespace');
    return inTag('', `expected <${expected.name.local}> in ${wanted ?? ''}, found it in ${found ?? ''}`);
  }
  for (const { name, value } of attributesOf(expected, rules)) {
    const found = attributeOf(actual, name);
    if (found === undefined) return inTag(`/@${lexicalName(name)}`, 'this attribute is missing');
    if (found !== value && !isWildcard(value, rules)) {
      return inTag(`/@${lexicalName(name)}`, contrast(value, found));
    }
  }
  const extra = attributesOf(actual, rules).find(({ name }) => attributeOf(expected, name) === undefined);
  if (extra) return inTag(`/@${lexicalName(extra.name)}`, 'this attribute is not expected');
  return compareContent(expected, actual, rules, inText);
}

function compareContent(
  expected: XmlParent,
  actual: XmlParent,
  rules: Rules,
  inText: boolean,
): Difference | undefined {
  const mixed = isMixed(actual, rules);
  const ignoreOrder = rules.ignoreOrder && !mixed;
  const partsToCompare = (parent: XmlParent): Part[] =>
    partsOf(parent, rules, inText).filter(
      (part) => !ignoreOrder || part.kind === 'element' || normalizeSpace(part.words) !== '',
    );

  // Kept, so that explaining a mismatch does not walk its subtree again at every level.
  const differences = new Map<Part, { other: Part; difference: Difference }>();
  const differenceOf = (wanted: Part, found: Part): Difference | undefined => {
    if (wanted.kind !== 'element' || found.kind !== 'element') return undefined;
    const known = differences.get(wanted);
    if (known?.other === found) return known.difference;
    const difference = compareElements(wanted, found, rules, inText || mixed);
    if (difference) differences.set(wanted, { other: found, difference });
    return difference;
  };
  const mismatch = compareLists(partsToCompare(expected), partsToCompare(actual), {
    equal: (wanted, found) =>
      wanted.kind === 'run' && found.kind === 'run'
        ? sameRun(wanted, found)
        : isNamesake(wanted, found) && !differenceOf(wanted, found),
    key: (part) => (part.kind === 'run' ? part.words : outline(part, rules)),
    isWildcard: (part) => part.kind === 'run' && isWildcard(part.words, rules),
    ignoreOrder,
  });
  if (!mismatch) return undefined;

  const { expected: wanted, actual: found } = mismatch;
  const inner = wanted && found && isNamesake(wanted, found) ? differenceOf(wanted, found) : undefined;
  if (inner && found?.kind === 'element') return { ...inner, path: stepTo(found, actual) + inner.path };
  return {
    path: found?.kind === 'element' ? stepTo(found, actual) : '',
    message: describe(mismatch, rules),
    excerpts: () => [outline(expected, rules, inText), outline(actual, rules, inText)],
  };
}

function isNamesake(a: Part, b: Part): boolean {
  return a.kind === 'element' && b.kind === 'element' && a.name.local === b.name.local;
}

function describe({ expected, actual }: Mismatch<Part>, rules: Rules): string {
  if (expected?.kind === 'run' && actual?.kind === 'run')
    return contrast(textOfRun(expected), textOfRun(actual));
  const [wanted, found] = [expected, actual].map(
    (part) =>
      part && clip(part.kind === 'run' ? JSON.stringify(textOfRun(part)) : startTagOf(part, rules), 0, 60),
  );
  if (wanted === undefined) return `${found ?? ''} is not expected`;
  return found === undefined ? `nothing here matches ${wanted}` : `expected ${wanted}, found ${found}`;
}

function stepTo(element: XmlElement, parent: XmlParent): string {
  const siblings = childElements(parent).filter(({ name }) => sameName(name, element.name));
  return `/${lexicalName(element.name)}${siblings.length > 1 ? `[${siblings.indexOf(element) + 1}]` : ''}`;
}
