import { attributeOf, isWhitespace, type XmlElement, type XmlNode } from '../../engine/index.js';

/** The children of a `subst`, `choice` or `app` without the white space that only lays out the source. */
export function withoutLayout(element: XmlElement, ancestors: readonly XmlElement[]): readonly XmlNode[] {
  const space = (each: XmlElement): string | undefined => attributeOf(each, 'xml:space');
  const setting = space(element) ?? space(ancestors.findLast(space) ?? element);
  return setting === 'preserve' ? element.children : element.children.filter((node) => !isBlank(node));
}

/** The only child element, if nothing but white space and comments stands beside it. */
export function soleContent(parent: XmlElement): XmlElement | undefined {
  const content = parent.children.filter(
    (node) => node.kind === 'element' || (node.kind === 'text' && !isBlank(node)),
  );
  return content.length === 1 && content[0]?.kind === 'element' ? content[0] : undefined;
}

export function isBlank(node: XmlNode): boolean {
  return node.kind === 'text' && isWhitespace(node.value);
}
