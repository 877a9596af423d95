import { attributeOf, normalizeSpace, type XmlElement, type XmlNode } from '../../../engine/index.js';
import { isTei } from '../../tei.js';
import { isGenerated } from '../../text/generated.js';
import { markOf } from '../../text/marks.js';
import { wordsOf } from '../../text/running-text.js';
import { isBlock } from '../../vocabulary/roles.js';

// LombardPress quotes a lemma as it is written, with its deleted words and without any sign.

/** Elements whose capitals are not those of a sentence's beginning. */
const NAMES = ['name', 'persName', 'placeName', 'orgName', 'geogName', 'title', 'c', 'num'];

type Replace = (element: XmlElement, text: string) => string;

/** The letters of some nodes, without notes and signs. */
export function written(nodes: readonly XmlNode[], replace?: Replace): string {
  return normalizeSpace(nodes.map((node) => lettersOf(node, replace)).join('')).normalize();
}

function lettersOf(node: XmlNode, replace: Replace | undefined): string {
  if (node.kind === 'text') return node.value;
  if (node.kind !== 'element' || isGenerated(node)) return '';
  if (!isBlock(node) && markOf(node, 'role') !== undefined) return '';
  const letters = node.children.map((child) => lettersOf(child, replace)).join('');
  const text = replace?.(node, letters) ?? letters;
  return isBlock(node) ? ` ${text} ` : text;
}

/** The words in lower case, but for the names among them. German capitals tell nouns from other words, so they stay. */
export function lowered(words: string[], source: XmlElement, ancestors: readonly XmlElement[]): string[] {
  const language = ancestors.map((each) => attributeOf(each, 'xml:lang')).findLast(Boolean) ?? '';
  if (/^de\b/i.test(language) || ancestors.some((outer) => isTei(outer, ...NAMES))) return words;
  const names = new Set<string | undefined>();
  written(source.children, (element, text) => {
    if (isTei(element, ...NAMES)) for (const { key } of wordsOf(text)) names.add(key);
    return text;
  });
  return words.map((word) => (names.has(wordsOf(word)[0]?.key) ? word : word.toLowerCase()));
}
