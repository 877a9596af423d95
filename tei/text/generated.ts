import {
  createAttribute,
  createElement,
  NS,
  type Attributes,
  type XmlContent,
  type XmlElement,
  type XmlNode,
} from '../../engine/index.js';
import { peciaName } from './marks.js';

// The elements that pecia adds to a text. Whatever is not the text's own has the class generated-text.

const GENERATED = new Set(['sign', 'remark', 'position', 'label', 'siglum']);

const AS_GENERATED = [createAttribute('class', 'generated-text')];

export function pecia(name: string, attributes: Attributes = [], ...content: XmlContent[]): XmlElement {
  return createElement(peciaName(name), attributes, content);
}

/** Narrower than `XmlElement`, so that an element which fails `isPecia` is still an element to the compiler. */
type PeciaElement = XmlElement & { readonly name: { readonly namespace: typeof NS.pecia } };

/** Whether a node is one of pecia's elements; given names, whether it has one of them. */
export function isPecia(node: XmlNode | undefined, ...names: string[]): node is PeciaElement {
  if (node?.kind !== 'element' || node.name.namespace !== NS.pecia) return false;
  return names.length === 0 || names.includes(node.name.local);
}

/** Whether a node is a sign, a label or other words that pecia wrote. */
export function isGenerated(node: XmlNode): boolean {
  return node.kind === 'element' && node.name.namespace === NS.pecia && GENERATED.has(node.name.local);
}

/** Base text that a change touches. */
export function affected(kind: string | undefined, content: XmlContent): XmlElement {
  return pecia('affected', { class: kind ? `affected ${kind}` : 'affected' }, content);
}

/** Brackets and other punctuation. */
export function sign(...content: XmlContent[]): XmlElement {
  return pecia('sign', AS_GENERATED, content);
}

/** A sign that opens or closes the element around it, or that divides a word at the end of a line. */
export function typedSign(type: 'open' | 'close' | 'hyphen', text: string | undefined): XmlContent {
  return text && pecia('sign', { class: 'generated-text', type }, text);
}

/** The editor's words. `key` names the term of the apparatus that they are. */
export function remark(words: XmlContent, key?: string): XmlElement {
  return pecia('remark', { class: 'app generated-text', key }, words);
}

/** What stands for the target of a reference that has no words of its own. */
export function label(content: XmlContent): XmlElement {
  return pecia('label', AS_GENERATED, content);
}

/** The place of a passage in a transposition. */
export function position(text: string): XmlElement {
  return pecia('position', AS_GENERATED, text);
}
