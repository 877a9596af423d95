import { withAttribute, withChildren } from '../../xml/build.js';
import { isNcName } from '../../xml/names.js';
import { attributeOf, childElements } from '../../xml/query.js';
import type { XmlElement } from '../../xml/tree.js';
import { isWhitespace } from '../../xml/whitespace.js';
import { upgradeData } from './data.js';
import {
  asTemplate,
  childrenOf,
  isConditional,
  kindOf,
  renamed,
  required,
  standIn,
  withAttributes,
  withExpression,
} from './elements.js';
import { literal, raise, selectingElements, upgradeExpression } from './expressions.js';
import { within, type Scope } from './scope.js';

const SOURCES = ['pipe', 'document', 'inline', 'data'];

/** A port, or one of the elements that 3.1 calls `p:with-input`. */
export function upgradePort(port: XmlElement, scope: Scope, local = port.name.local): XmlElement {
  const select = attributeOf(port, 'select');
  const upgraded = withChildren(renamed(port, local), connectionsOf(port, scope));
  if (select === undefined) return upgraded;
  const source = upgradeExpression(select, port.namespaces, { ...scope, hasDefault: true });
  return withExpression(upgraded, 'select', selectingElements(source));
}

/** The scope of an expression whose context item comes from the connections of `holder`, if it has any. */
export function readingFrom(holder: XmlElement | undefined, scope: Scope): Scope {
  const [first] = holder ? childrenOf(holder, ...SOURCES, 'empty') : [];
  return first ? { ...scope, hasDefault: kindOf(first) !== 'empty' } : scope;
}

export function connectionsOf(holder: XmlElement, scope: Scope): XmlElement[] {
  const hasSource = childrenOf(holder, ...SOURCES).some((source) => !isConditional(source));
  return childElements(holder).flatMap((child) => {
    switch (kindOf(child)) {
      case 'inline': {
        const content = child.children.filter((node) => node.kind !== 'text' || !isWhitespace(node.value));
        return withAttribute(withChildren(child, content), 'expand-text', 'false');
      }
      case 'document':
        return upgradeDocument(child);
      case 'data':
        return upgradeData(child, within(child, within(holder, scope)));
      case 'empty':
        return hasSource ? [] : child;
      case 'namespaces':
      case 'documentation':
      case 'pipeinfo':
        return [];
      default:
        return child;
    }
  });
}

/** In XProc 1.0, `href="file#id"` reads one element. */
function upgradeDocument(document: XmlElement): XmlElement {
  const href = required(document, 'href');
  const [file = '', id = ''] = href.split('#');
  if (!isNcName(id))
    return withAttributes(document, { href: asTemplate(href), 'content-type': 'application/xml' });
  const missing = raise('XD0011', `"${href}" names no element`);
  const select = `(doc(${literal(file)})//*[@xml:id = '${id}'])[1]`;
  const attributes = { 'expand-text': 'true', 'xml:base': attributeOf(document, 'xml:base') };
  return standIn(document, 'inline', attributes, `{if (${select}) then ${select} else ${missing}}`);
}
