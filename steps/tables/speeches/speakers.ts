import { attributeOf, tokensOf, walk, type XmlDocument, type XmlElement } from '../../../engine/public.js';
import { isAside, isTei } from '../../../tei/index.js';
import { fileName } from '../../toolkit.js';
import { isPrepared } from '../reading.js';
import { isUnspoken, spokenText } from './spoken-text.js';

/** The name for speeches that have neither `@who` nor a label. */
export const UNATTRIBUTED = '(unattributed)';

export function idOf(pointer: string): string {
  return pointer.slice(pointer.indexOf('#') + 1).normalize();
}

export function whoOf(sp: XmlElement): string[] {
  return [...new Set(tokensOf(attributeOf(sp, 'who')).map(idOf))].filter(Boolean);
}

/** The speech's own `speaker`, as it is read. `prepare` is for a speech that is still as written. */
export function labelOf(sp: XmlElement, prepare = (speaker: XmlElement) => speaker): string {
  let label = '';
  walk(sp, (node) => {
    if (isTei(node, 'speaker')) label += ` ${spokenText(prepare(node))}`;
    return !isUnspoken(node) && !isTei(node, 'l', 'p');
  });
  return label.replaceAll('ſ', 's').replace(/\s+/g, ' ').trim().normalize() || UNATTRIBUTED;
}

/**
 * The speeches of a file by the code of their text. The innermost `text` elements are numbered from 1;
 * what stands outside them, as the prologue to a `group` does, has the number 0. In prepared TEI, a speech
 * in a note or a variant is none.
 */
export function speechesByText(document: XmlDocument): Map<string, XmlElement[]> {
  const texts: XmlElement[] = [];
  const speeches: { sp: XmlElement; text?: XmlElement }[] = [];
  const isSettled = isPrepared(document);
  walk(document, (node, ancestors) => {
    if (node.kind !== 'element') return false;
    if (isSettled && isAside(node, ancestors.at(-1) ?? document)) return false;
    if (node.name.local !== 'sp' && node.name.local !== 'text') return true;
    const text = ancestors.findLast((each) => isTei(each, 'text'));
    if (isTei(node, 'sp')) speeches.push({ sp: node, text });
    else if (isTei(node, 'text')) {
      if (texts.at(-1) === text) texts.pop();
      texts.push(node);
    }
    return true;
  });
  const numbers = new Map<XmlElement | undefined, number>(texts.map((text, index) => [text, index + 1]));
  const name = playOf(document.baseUri);
  const byCode = new Map<string, XmlElement[]>();
  for (const { sp, text } of speeches) {
    const code = `${name}-${texts.length === 0 ? 1 : (numbers.get(text) ?? 0)}`;
    const others = byCode.get(code) ?? [];
    others.push(sp);
    byCode.set(code, others);
  }
  return byCode;
}

/** What the codes of a file's texts start with. */
export function playOf(uri: string | undefined): string {
  const name = fileName(uri ?? '-').replace(/\.(xml|tei)$/i, '');
  return name === '-' ? 'play' : name.replace(/\s/g, ' ').normalize();
}
