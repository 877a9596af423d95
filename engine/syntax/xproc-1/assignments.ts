import { withAttribute, withChildren } from '../../xml/build.js';
import { expandedName, qname, resolveName, type Namespaces } from '../../xml/names.js';
import { attributeOf } from '../../xml/query.js';
import type { XmlElement } from '../../xml/tree.js';
import { tokensOf } from '../../xml/whitespace.js';
import { connectionsOf, readingFrom } from './connections.js';
import { childrenOf, kindOf, marked, nameIn, refuse, required, standIn, withExpression } from './elements.js';
import { upgradeExpression } from './expressions.js';
import { LEGACY_NS } from './names.js';
import type { Scope } from './scope.js';

/** The types to which DAISY's processor casts any value, by way of its text. */
const CAST_FROM_TEXT = /^xs:(string|boolean|integer|decimal|double|anyURI)\??$/;

/** A `p:variable`, `p:option`, `p:with-option` or `p:with-param`. `optionType` is the `cx:as` of the option that it sets. */
export function upgradeAssignment(written: XmlElement, scope: Scope, optionType?: string): XmlElement {
  const type = declaredType(written);
  const assignment = type === undefined ? written : withAttribute(written, 'as', type);
  const select = attributeOf(assignment, 'select');
  if (select === undefined) return assignment;

  const source = upgradeExpression(select, assignment.namespaces, readingFrom(assignment, scope));
  const sources = childrenOf(assignment, 'namespaces').map((element) => upgradeNamespaces(element, scope));
  const upgraded = withChildren(withExpression(assignment, 'select', source), [
    sources.length > 0 && standIn(assignment, 'pipeinfo', [], sources),
    connectionsOf(assignment, scope),
  ]);
  return {
    ...marked(upgraded, 'as-text', whenAsText(type ?? optionType)),
    namespaces: namespacesOf(assignment, scope),
  };
}

function whenAsText(type: string | undefined): 'always' | 'if-any' | undefined {
  if (type === undefined) return 'always';
  if (!CAST_FROM_TEXT.test(type)) return undefined;
  return type.endsWith('?') ? 'if-any' : 'always';
}

/** The sequence type in `cx:as`, by which DAISY's processor lets a value be more than text. */
export function declaredType(assignment: XmlElement): string | undefined {
  const type = attributeOf(assignment, qname('as', LEGACY_NS.cx))?.trim();
  // There, as in XProc 1.0, a string is untyped.
  if (type === undefined || type === 'xs:string') return undefined;
  const mayBeUnset =
    kindOf(assignment) === 'option' &&
    attributeOf(assignment, 'select') === undefined &&
    attributeOf(assignment, 'required') !== 'true';
  return mayBeUnset && !/[?*]$/.test(type) ? `${type}?`.replace(/\+\?$/, '*') : type;
}

/** A caller that is not XProc 1.0 may pass a typed value. A variable of the option's name hides it with its text. */
export function hidingVariable(option: XmlElement): XmlElement {
  const name = required(option, 'name');
  const variable = standIn(option, 'variable', { name, select: `$${name}` }, standIn(option, 'empty'));
  return marked(variable, 'as-text', 'if-any');
}

/** XProc 1.0, section 5.7.5: a value that is only passed on is read as where it was declared. */
function namespacesOf(assignment: XmlElement, scope: Scope): Namespaces {
  const reference = /^\s*\$(\S+)\s*$/.exec(attributeOf(assignment, 'select') ?? '')?.[1];
  const declaration = declarationOf(reference, assignment, scope);
  if (!declaration) return assignment.namespaces;
  const isUsed = (prefix: string): boolean =>
    assignment.attributes.some(({ value }) => value.includes(`${prefix}:`));
  return new Map([
    ...declaration.namespaces,
    ...[...assignment.namespaces].filter(([prefix]) => isUsed(prefix)),
  ]);
}

function upgradeNamespaces(element: XmlElement, scope: Scope): XmlElement {
  const unbound = tokensOf(attributeOf(element, 'except-prefixes')).find(
    (prefix) => !element.namespaces.has(prefix),
  );
  if (unbound !== undefined)
    refuse(element, 'err:XS0051', `the prefix "${unbound}" is not bound to a namespace`);
  const binding = attributeOf(element, 'binding');
  if (binding === undefined) return element;
  if (attributeOf(element, 'element') !== undefined) {
    refuse(element, 'err:XS0041', 'p:namespaces has both "binding" and "element"', 'keep one of them');
  }
  const declaration =
    declarationOf(binding, element, scope) ??
    refuse(element, 'err:XS0020', `there is no option or variable "${binding}"`);
  const name = nameIn(declaration);
  return {
    ...withExpression(element, 'binding', `$${name ? expandedName(name) : binding}`),
    namespaces: new Map([...element.namespaces, ...declaration.namespaces]),
  };
}

function declarationOf(
  lexical: string | undefined,
  holder: XmlElement,
  scope: Scope,
): XmlElement | undefined {
  const name = resolveName(lexical ?? '', holder.namespaces);
  return name && scope.bindings.get(expandedName(name));
}
