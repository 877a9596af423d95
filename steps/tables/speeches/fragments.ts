import {
  escapeAttribute,
  escapeText,
  isWhitespace,
  NS,
  textOf,
  type QName,
  type XmlElement,
  type XmlNode,
} from '../../../engine/index.js';
import { isTei, tei, TEI_NAMESPACE, type TeiElement } from '../../../tei/tei.js';
import { countWords, isPassedOver, isUnspoken } from './spoken-text.js';

/** The outermost lines and paragraphs of a speech. Words that stand outside them are gathered into an `ab`. */
export function fragmentsOf(sp: XmlElement): XmlElement[] {
  const fragments: XmlElement[] = [];
  gather(sp, fragments);
  return fragments;
}

const BLANK: XmlNode = { kind: 'text', value: ' ' };

function gather(parent: XmlElement, fragments: XmlElement[]): void {
  const loose: XmlNode[] = [];
  for (const node of parent.children) {
    if (node.kind === 'element' && isPassedOver(node, parent)) continue;
    if (isFragment(node)) {
      flush(loose, fragments);
      fragments.push(node);
    } else if (isUnspoken(node) || isTei(node, 'head', 'trailer')) loose.push(BLANK);
    else if (node.kind === 'element' && holdsFragment(node)) {
      flush(loose, fragments);
      gather(node, fragments);
    } else loose.push(node);
  }
  flush(loose, fragments);
}

/** Empties `loose`, and makes a fragment of it if it holds a word. */
function flush(loose: XmlNode[], fragments: XmlElement[]): void {
  if (loose.some(holdsText)) {
    const ab = tei('ab', {}, loose);
    if (countWords([ab]) > 0) fragments.push(ab);
  }
  loose.length = 0;
}

function holdsText(node: XmlNode): boolean {
  return !isWhitespace(textOf(node));
}

function isFragment(node: XmlNode): node is TeiElement {
  return isTei(node, 'l', 'p', 'ab');
}

function holdsFragment(node: XmlNode): boolean {
  return node.kind === 'element' && node.children.some((child) => isFragment(child) || holdsFragment(child));
}

/** A fragment on one line, as rows hold it: each namespace is called `ns0`, `ns1`… and declared on the outermost element. */
export function serializeFragment(fragment: XmlElement): string {
  const namespaces = [TEI_NAMESPACE];
  const nameOf = ({ namespace, local }: QName): string => {
    if (namespace === '') return local;
    if (namespace === NS.xml) return `xml:${local}`;
    if (!namespaces.includes(namespace)) namespaces.push(namespace);
    return `ns${namespaces.indexOf(namespace)}:${local}`;
  };
  const afterName = ({ name, attributes, children }: XmlElement): string => {
    const rest = attributes.map((each) => ` ${nameOf(each.name)}="${escapeAttribute(each.value)}"`).join('');
    const content = children.map(write).join('');
    return content ? `${rest}>${content}</${nameOf(name)}>` : `${rest} />`;
  };
  const write = (node: XmlNode): string => {
    if (node.kind === 'text') return escapeText(node.value).replace(/[\n\t]/g, ' ');
    if (node.kind !== 'element') return '';
    return isTei(node, 'sp') ? ' ' : `<${nameOf(node.name)}${afterName(node)}`;
  };
  const rest = afterName(fragment);
  const declarations = namespaces.map((uri, index) => ` xmlns:ns${index}="${escapeAttribute(uri)}"`);
  return `<${nameOf(fragment.name)}${declarations.join('')}${rest}`;
}
