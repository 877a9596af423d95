import { isWhitespace, textOf, type QName, type XmlElement, type XmlNode } from '../../../engine/public.js';
import { isAside, isBlock, isTei, tei, TEI_NAMESPACE } from '../../../tei/index.js';
import { escapeAttribute, escapeText, NS } from '../../toolkit.js';
import { countWords, isUnspoken } from './spoken-text.js';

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
    if (node.kind !== 'element') loose.push(node);
    else if (isUnspoken(node) || isTei(node, 'head', 'trailer', 'figDesc', 'desc')) loose.push(BLANK);
    else if (isAside(node, parent)) {
      if (isBlock(node)) loose.push(BLANK);
    } else if (isFragment(node)) {
      flush(loose, fragments);
      fragments.push(node);
    } else if (holdsFragment(node) && !dependsOnView(node)) {
      flush(loose, fragments);
      gather(node, fragments);
    } else loose.push(node);
  }
  flush(loose, fragments);
}

/** Empties `loose`, and makes a fragment of it if it may hold a word. */
function flush(loose: XmlNode[], fragments: XmlElement[]): void {
  if (loose.some(holdsText)) {
    const ab = tei('ab', {}, loose);
    if (loose.some(dependsOnView) || countWords([ab]) > 0) fragments.push(ab);
  }
  loose.length = 0;
}

function holdsText(node: XmlNode): boolean {
  return !isWhitespace(textOf(node));
}

/** These stay whole around their lines, so that the stage which cleans them can still choose. */
function dependsOnView(node: XmlNode): boolean {
  return isTei(node, 'app', 'choice', 'subst', 'del', 'restore');
}

function isFragment(node: XmlNode): boolean {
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
