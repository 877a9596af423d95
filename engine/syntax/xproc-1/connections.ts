import { contentTypeOfName, kindOfContentType, parseMediaType } from '../../model/content-type.js';
import { resolveUri } from '../../model/uri.js';
import { createAttribute, createElement, withAttribute, withChildren } from '../../xml/build.js';
import { expandedName, NS, qname, resolveName, type Namespaces, type QName } from '../../xml/names.js';
import { attributeOf, childElements } from '../../xml/query.js';
import type { XmlElement } from '../../xml/tree.js';
import { isWhitespace, tokensOf } from '../../xml/whitespace.js';
import {
  asTemplate,
  childrenOf,
  kindOf,
  nameIn,
  refuse,
  renamed,
  required,
  standIn,
  withAttributes,
} from './elements.js';
import { literal, selectingElements, untyped, upgradeExpression } from './expressions.js';
import { within, type Scope } from './scope.js';

/** A port, or one of the elements that 3.1 calls `p:with-input`. */
export function upgradePort(port: XmlElement, scope: Scope, local = port.name.local): XmlElement {
  const select = attributeOf(port, 'select');
  const upgraded = withChildren(renamed(port, local), connectionsOf(port, scope));
  if (select === undefined) return upgraded;
  const source = upgradeExpression(select, port.namespaces, { ...scope, hasDefault: true });
  return withAttribute(upgraded, 'select', selectingElements(source));
}

/** A `p:variable`, `p:option`, `p:with-option` or `p:with-param`. */
export function upgradeAssignment(assignment: XmlElement, scope: Scope): XmlElement {
  const select = attributeOf(assignment, 'select');
  if (select === undefined) return assignment;
  const source = upgradeExpression(select, assignment.namespaces, readingFrom(assignment, scope));
  // With the usual prefix, a message that quotes the expression stays readable.
  const namespaces = new Map([['xs', NS.xs], ...namespacesOf(assignment, scope)]);
  return {
    ...withChildren(
      withAttribute(assignment, 'select', untyped(source, namespaces)),
      connectionsOf(assignment, scope),
    ),
    namespaces,
  };
}

/** The scope of an expression whose context item comes from the connections of `holder`, if it has any. */
export function readingFrom(holder: XmlElement | undefined, scope: Scope): Scope {
  const [first] = holder ? childrenOf(holder, 'pipe', 'document', 'inline', 'data', 'empty') : [];
  return first ? { ...scope, hasDefault: kindOf(first) !== 'empty' } : scope;
}

export function connectionsOf(holder: XmlElement, scope: Scope): XmlElement[] {
  return childElements(holder).flatMap((child) => {
    switch (kindOf(child)) {
      case 'inline': {
        const content = child.children.filter((node) => node.kind !== 'text' || !isWhitespace(node.value));
        return withAttribute(withChildren(child, content), 'expand-text', 'false');
      }
      case 'document':
        return withAttributes(child, {
          href: asTemplate(required(child, 'href')),
          'content-type': 'application/xml',
        });
      case 'data':
        return upgradeData(child, within(child, within(holder, scope)));
      case 'namespaces':
      case 'documentation':
      case 'pipeinfo':
        return [];
      default:
        return child;
    }
  });
}

/** XPath can read text when the pipeline runs. It cannot read bytes, so those are read now. */
function upgradeData(data: XmlElement, { baseUri, resources }: Scope): XmlElement {
  const uri = resolveUri(required(data, 'href'), baseUri);
  const contentType =
    attributeOf(data, 'content-type') ?? contentTypeOfName(uri) ?? 'application/octet-stream';
  const { charset } = parseMediaType(contentType);
  const isText = charset !== undefined || kindOfContentType(contentType) !== 'binary';
  const wrapper = wrapperOf(data);
  const name = (local: string): QName =>
    wrapper.namespace === NS.c ? qname(local) : qname(`c:${local}`, NS.c);
  const attributes = [createAttribute(name('content-type'), asTemplate(contentType))];
  if (!isText) attributes.push(createAttribute(name('encoding'), 'base64'));
  const content = isText
    ? `{unparsed-text(${[uri, charset].flatMap((argument) => (argument === undefined ? [] : literal(argument))).join(', ')})}`
    : Buffer.from(resources.readBytes(uri)).toString('base64');
  const document = { ...createElement(wrapper, attributes, content), location: data.location };
  return standIn(data, 'inline', { 'expand-text': 'true', 'xml:base': uri }, document);
}

function wrapperOf(data: XmlElement): QName {
  const [wrapper, prefix, namespace] = ['wrapper', 'wrapper-prefix', 'wrapper-namespace'].map((name) =>
    attributeOf(data, name),
  );
  if (wrapper === undefined) return qname('c:data', NS.c);
  if (namespace !== undefined) return { namespace, local: wrapper, prefix: prefix ?? '' };
  return (
    nameIn(data, 'wrapper') ??
    refuse(data, 'err:XS0077', `the wrapper "${wrapper}" is not a name with a bound prefix`)
  );
}

/** The bindings that go with a value: its element's, those of a variable that it passes on, and any `p:namespaces`. */
function namespacesOf(assignment: XmlElement, scope: Scope): Namespaces {
  const ofVariable = (lexical: string | undefined, holder: XmlElement): Namespaces | undefined => {
    const name = resolveName(lexical ?? '', holder.namespaces);
    return name && scope.bindings.get(expandedName(name))?.namespaces;
  };
  const passedOn = ofVariable(
    /^\s*\$(\S+)\s*$/.exec(attributeOf(assignment, 'select') ?? '')?.[1],
    assignment,
  );
  const added = childrenOf(assignment, 'namespaces').flatMap((element) => {
    if (attributeOf(element, 'element') !== undefined) {
      const help = 'declare the prefixes on p:namespaces itself';
      refuse(element, 'unsupported-xproc-1', 'p:namespaces cannot take its bindings from a document', help);
    }
    const except = tokensOf(attributeOf(element, 'except-prefixes'));
    const bindings = ofVariable(attributeOf(element, 'binding'), element) ?? element.namespaces;
    return [...bindings].filter(([prefix]) => !except.includes(prefix));
  });
  return passedOn || added.length > 0
    ? new Map([...(passedOn ?? []), ...assignment.namespaces, ...added])
    : assignment.namespaces;
}
