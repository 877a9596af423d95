import {
  createElement,
  NS,
  qname,
  type Attributes,
  type XmlContent,
  type XmlElement,
} from '../../engine/index.js';

// Both apparatuses are made of these elements. Whatever is not the witness's own text has the class generated-text.

export function pecia(name: string, attributes: Attributes, ...content: XmlContent[]): XmlElement {
  return createElement(qname(`pecia:${name}`, NS.pecia), attributes, content);
}

/** Base text that a change touches. */
export function affected(kind: string | undefined, content: XmlContent): XmlElement {
  return pecia('affected', { class: kind ? `affected ${kind}` : 'affected' }, content);
}

/** Brackets and other punctuation. */
export function sign(...content: XmlContent[]): XmlElement {
  return pecia('sign', { class: 'generated-text' }, content);
}

/** The editor's words. */
export function remark(words: string): XmlElement {
  return pecia('remark', { class: 'app generated-text' }, words);
}

/** The place of a passage in a transposition. */
export function position(text: string): XmlElement {
  return pecia('position', { class: 'generated-text' }, text);
}
