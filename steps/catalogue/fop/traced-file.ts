import { rootElement, type XmlDocument, type XmlElement } from '../../../engine/public.js';
import {
  escapeAttribute,
  escapeText,
  lexicalName,
  NO_NAMESPACES,
  startTag,
  type Namespaces,
} from '../../toolkit.js';

/** The FO as FOP reads it. Each start tag ends a line of its own, so a line in the log names one element. */
export class TracedFile {
  readonly document: XmlDocument;
  readonly text: string;
  readonly #elements = new Map<number, XmlElement>();
  #line = 1;

  constructor(document: XmlDocument) {
    const root = rootElement(document);
    this.document = document;
    this.text = root ? this.#write(root, NO_NAMESPACES) : '';
  }

  elementAt(line: number): XmlElement | undefined {
    return this.#elements.get(line);
  }

  #write(element: XmlElement, declared: Namespaces): string {
    const { name, attributes, scope } = startTag(element, declared);
    this.#elements.set(++this.#line, element);
    const written = attributes.map((each) => ` ${lexicalName(each.name)}="${escapeAttribute(each.value)}"`);
    const content = element.children.map((child) => {
      if (child.kind === 'element') return this.#write(child, scope);
      return child.kind === 'text' ? escapeText(child.value).replaceAll('\n', '&#10;') : '';
    });
    return `<${name}${written.join('')}\n>${content.join('')}</${name}>`;
  }
}
