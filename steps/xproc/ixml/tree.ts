// Invisible XML 1.0, "Serialization".
import {
  createAttribute,
  createElement,
  isNcName,
  qname,
  withAttribute,
  type XmlAttribute,
  type XmlElement,
} from '../../../engine/index.js';
import { stepError } from '../errors.js';
import type { Item } from './earley.js';
import type { Mark } from './rules.js';

export const STATE = qname('ixml:state', 'http://invisiblexml.org/NS');

/** What XML 1.0 cannot hold. */
const NO_CHARACTER = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;

type Part = string | { readonly item: Item; readonly mark: Mark };

/** The document that a parse stands for. */
export function treeOf(parse: Item): XmlElement {
  const builder = new TreeBuilder();
  const { attributes, children } = builder.contentOf(parse);
  const [root, second] = children;
  if (typeof root !== 'object' || second !== undefined || attributes.length > 0) {
    refuse('the first rule does not give exactly one element');
  }
  return builder.isAmbiguous ? withAttribute(root, STATE, 'ambiguous') : root;
}

class TreeBuilder {
  isAmbiguous = false;

  contentOf(item: Item): { attributes: XmlAttribute[]; children: (XmlElement | string)[] } {
    const attributes: XmlAttribute[] = [];
    const children: (XmlElement | string)[] = [];
    for (const part of this.#partsOf(item, (mark) => mark === '-')) {
      if (typeof part === 'string') children.push(part);
      else if (part.mark === '^') children.push(this.#element(part.item));
      else {
        const name = nameOf(part.item);
        if (name === 'xmlns') refuse('an attribute cannot be called xmlns');
        if (attributes.some((other) => other.name.local === name))
          refuse(`an element gets two attributes "${name}"`);
        const text = this.#partsOf(part.item, () => true).filter((each) => typeof each === 'string');
        attributes.push(createAttribute(name, text.join('')));
      }
    }
    return { attributes, children };
  }

  #element(item: Item): XmlElement {
    const { attributes, children } = this.contentOf(item);
    return createElement(nameOf(item), attributes, children);
  }

  /** What an item matched, with some rules replaced by their content. A repetition nests too deep for recursion. */
  #partsOf(root: Item, isDissolved: (mark: Mark) => boolean): Part[] {
    const reversed: Part[] = [];
    const pending = [root];
    for (let item = pending.pop(); item; item = pending.pop()) {
      const { terms, dot, previous, matched } = item;
      const term = terms[dot - 1];
      this.isAmbiguous ||= item.isAmbiguous === true;
      if (previous) pending.push(previous);
      if (typeof matched === 'string') {
        if (term?.kind === 'character' && term.isHidden) continue;
        if (NO_CHARACTER.test(matched)) refuse(`XML cannot hold the character ${JSON.stringify(matched)}`);
        reversed.push(matched);
      } else if (matched && term?.kind === 'reference') {
        if (isDissolved(term.mark)) pending.push(matched);
        else reversed.push({ item: matched, mark: term.mark });
      }
    }
    return reversed.reverse();
  }
}

function nameOf({ rule: { name } }: Item): string {
  return isNcName(name) ? name : refuse(`"${name}" cannot be a name in XML`);
}

function refuse(fault: string): never {
  throw stepError('XC0205', `the parse is not well-formed XML: ${fault}`);
}
