import { createElement, withAttribute, withChildren, withFields } from '../../xml/build.js';
import type { Namespaces } from '../../xml/names.js';
import { attributeOf } from '../../xml/query.js';
import type { StartTag } from '../../xml/serialize.js';
import type { XmlElement, XmlNode } from '../../xml/tree.js';
import {
  BLOCK_ELEMENTS,
  FORMATTED_ELEMENTS,
  HTML5_NAMESPACES,
  isHtmlName,
  URI_ATTRIBUTES,
  VOID_ELEMENTS,
} from './html-vocabulary.js';
import { XmlWriter, type Margin } from './xml-writer.js';

/** The XHTML output method (Serialization 3.1, section 6): XML that an HTML parser reads alike. */
export class XhtmlWriter extends XmlWriter {
  /** The name by which HTML knows an element; empty for a foreign one. */
  protected htmlName({ name }: XmlElement): string {
    return isHtmlName(name) ? name.local : '';
  }

  protected override doctype(root: XmlElement): string {
    const { html5, doctypeSystem } = this.settings;
    const bare = html5 && doctypeSystem === undefined && this.htmlName(root) === 'html';
    return bare ? '<!DOCTYPE html>\n' : super.doctype(root);
  }

  protected override element(element: XmlElement, declared: Namespaces, margin: Margin): string {
    const needsMeta = this.settings.includeContentType && this.htmlName(element) === 'head';
    return super.element(needsMeta ? this.#withContentType(element) : element, declared, margin);
  }

  protected override startTag(element: XmlElement, declared: Namespaces): StartTag {
    if (!this.settings.html5) return super.startTag(element, declared);
    const name = HTML5_NAMESPACES.has(element.name.namespace)
      ? { ...element.name, prefix: '' }
      : element.name;
    const namespaces = new Map([...element.namespaces].filter(([, uri]) => !HTML5_NAMESPACES.has(uri)));
    return super.startTag(withFields(element, { name, namespaces, location: undefined }), declared);
  }

  protected override attribute(owner: XmlElement, name: string, value: string): string {
    return super.attribute(owner, name, this.attributeValue(owner, name, value));
  }

  protected attributeValue(owner: XmlElement, name: string, value: string): string {
    const escapes =
      this.settings.escapeUriAttributes &&
      URI_ATTRIBUTES.has(name) &&
      /[^ -~]/.test(value) &&
      isHtmlName(owner.name);
    return escapes
      ? value
          .toWellFormed()
          .normalize()
          .replace(/[^ -~]+/g, encodeURIComponent)
      : value;
  }

  protected override emptyElement(element: XmlElement, name: string, opening: string): string {
    if (!isHtmlName(element.name)) return `${opening}/>`;
    return VOID_ELEMENTS.has(this.htmlName(element)) ? `${opening} />` : `${opening}></${name}>`;
  }

  protected override mayIndent(nodes: readonly XmlNode[]): boolean {
    return (
      super.mayIndent(nodes) &&
      nodes.every((node) => node.kind !== 'element' || BLOCK_ELEMENTS.has(this.htmlName(node)))
    );
  }

  protected override keepsSpace(element: XmlElement): boolean {
    return FORMATTED_ELEMENTS.has(this.htmlName(element)) || super.keepsSpace(element);
  }

  /** HTML allows one declaration of the encoding, so a `meta charset` is corrected rather than doubled. */
  #withContentType(head: XmlElement): XmlElement {
    const { encoding, mediaType } = this.settings;
    const metaValue = (node: XmlNode, name: string): string | undefined =>
      node.kind === 'element' && this.htmlName(node) === 'meta'
        ? attributeOf(node, name)?.trim().toLowerCase()
        : undefined;
    const children = head.children.filter((node) => metaValue(node, 'http-equiv') !== 'content-type');
    const index = children.findIndex((node) => metaValue(node, 'charset') !== undefined);
    const meta = children[index];
    if (meta?.kind === 'element') {
      const correct = metaValue(meta, 'charset') === encoding.name.toLowerCase();
      return withChildren(
        head,
        correct ? children : children.with(index, withAttribute(meta, 'charset', encoding.name)),
      );
    }
    const content = `${mediaType}; charset=${encoding.name}`;
    return withChildren(head, [
      createElement({ ...head.name, local: 'meta' }, { 'http-equiv': 'Content-Type', content }),
      children,
    ]);
  }
}
