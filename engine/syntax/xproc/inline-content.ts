import { PeciaError } from '../../diagnostics/problem.js';
import { expandTemplate, stringInTemplate, type Expression, type Template } from '../../model/expression.js';
import { nodeOf, type Item, type Sequence } from '../../model/values.js';
import { append, createAttribute, withAttribute } from '../../xml/build.js';
import { lexicalName, NS, type QName } from '../../xml/names.js';
import type { XmlAttribute, XmlElement, XmlNode } from '../../xml/tree.js';
import { isWhitespace } from '../../xml/whitespace.js';

// Fills in the value templates of an inline document (XProc 3.1, "Text Value Templates").

export type ValueOf = (expression: Expression) => Sequence;

export type ContentTemplate =
  | Exclude<XmlNode, XmlElement>
  | ElementConstructor
  | { readonly kind: 'expression'; readonly expression: Expression };

interface ElementConstructor {
  readonly kind: 'constructor';
  /** Gives the name, the namespaces and the location. */
  readonly element: XmlElement;
  readonly attributes: readonly { readonly name: QName; readonly template: Template }[];
  readonly content: readonly ContentTemplate[];
}

/** The nodes of some content. Attributes that come before all of them go to `setAttribute`. */
export function expandNodes(
  content: readonly ContentTemplate[],
  valueOf: ValueOf,
  setAttribute?: (attribute: XmlAttribute) => void,
): XmlNode[] {
  const nodes: XmlNode[] = [];
  for (const part of content) {
    if (part.kind !== 'expression') {
      append(nodes, part.kind === 'constructor' ? construct(part, valueOf) : part);
      continue;
    }
    for (const piece of piecesOf(valueOf(part.expression), part.expression)) {
      if (typeof piece === 'string' || piece.kind !== 'attribute') append(nodes, piece);
      else if (setAttribute && nodes.every(isBlank)) setAttribute(piece);
      else refuseAttribute('err:XD0052', piece, part.expression);
    }
  }
  return nodes;
}

/** The text of content that holds no markup. A node gives its text, and a blank parts any two items. */
export function expandText(content: readonly ContentTemplate[], valueOf: ValueOf): string {
  const textIn = (item: Item, expression: Expression): string => {
    const node = item.kind === 'node' ? nodeOf(item) : undefined;
    if (node?.kind === 'attribute') refuseAttribute('err:XD0084', node, expression);
    return node?.kind === 'comment' || node?.kind === 'instruction' ? '' : stringInTemplate(item, expression);
  };
  const pieces = content.map((part) => {
    if (part.kind !== 'expression') return part.kind === 'text' ? part.value : '';
    return valueOf(part.expression)
      .map((item) => textIn(item, part.expression))
      .join(' ');
  });
  return pieces.join('');
}

function construct({ element, attributes, content }: ElementConstructor, valueOf: ValueOf): XmlElement {
  let start: XmlElement = {
    ...element,
    attributes: attributes.map(({ name, template }) =>
      createAttribute(name, expandTemplate(template, valueOf)),
    ),
  };
  const children = expandNodes(content, valueOf, ({ name, value }) => {
    start =
      name.namespace === NS.xmlns
        ? { ...start, namespaces: new Map(start.namespaces).set(name.prefix && name.local, value) }
        : withAttribute(start, name, value);
  });
  return { ...start, children };
}

/** As in an XQuery constructor, a document gives its children, and a blank parts neighbouring atomic values. */
function piecesOf(value: Sequence, expression: Expression): (XmlNode | XmlAttribute | string)[] {
  const isAtomic = (item: Item | undefined): boolean => item !== undefined && item.kind !== 'node';
  return value.flatMap<XmlNode | XmlAttribute | string>((item, index) => {
    if (item.kind !== 'node')
      return (isAtomic(value[index - 1]) ? ' ' : '') + stringInTemplate(item, expression);
    const node = nodeOf(item);
    return node.kind === 'document' ? node.children : node;
  });
}

function isBlank(node: XmlNode): boolean {
  return node.kind === 'text' && isWhitespace(node.value);
}

function refuseAttribute(code: string, { name }: XmlAttribute, { source, location }: Expression): never {
  throw new PeciaError({
    code,
    message: `{${source}} gives the attribute "${lexicalName(name)}", which can only come first in an element`,
    help: `for its value, write {string(${source})}`,
    location,
  });
}
