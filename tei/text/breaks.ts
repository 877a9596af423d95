import {
  attributeOf,
  isWhitespace,
  textOf,
  type XmlContent,
  type XmlElement,
  type XmlParent,
  type XmlText,
} from '../../engine/index.js';
import type { Profile } from '../profile/schema.js';
import { isTei, rewriteTei } from '../tei.js';
import { isBlock, rowOf, showsWhenEmpty } from '../vocabulary/roles.js';
import { isGenerated } from './generated.js';
import { markOf, withMarks, withoutMark, type Marks } from './marks.js';
import { isUnspaced } from './scripts.js';

// TEI Guidelines, "Hyphenation" and att.breaking.

const HYPHEN = /(?<=[\p{L}\p{M}\uFFFC])[-\u2010⸗=¬\u00AD]$|[¬\u00AD]$/u;
const ALWAYS_SOFT = /[¬\u00AD]/;

/** After these a hyphen stands for a word that is still to come: "Ein- und Ausgang". */
const CONJUNCTIONS = /^(?:und|oder|bzw|sowie|and|och|og)$/;

/** How much of the text before a break is kept to look at. */
const TAIL = 60;

/** The text of a block or note up to some point, and the breaks since its last word. */
class Flow {
  tail = '';
  last: { readonly node: XmlText; readonly parent: XmlParent } | undefined;
  breaks: XmlElement[] = [];
  hasBlank = false;
}

/**
 * Says of each line, column and page break whether it parts two words (`pecia:break`), and takes away a hyphen
 * that only divides a word. With `hyphensAreReal`, the header says that no such hyphen was transcribed.
 */
export function settleBreaks<Root extends XmlParent>(
  root: Root,
  profile: Profile,
  hyphensAreReal = false,
): Root {
  const marks = new Map<XmlElement, Marks>();
  const trailing = new Set<XmlElement>();
  const shortened = new Map<XmlText, string>();
  let spellings: ReadonlySet<string> | undefined;
  const occurs = (word: string): boolean => (spellings ??= spellingsIn(root)).has(word.toLowerCase());

  const kindOfHyphen = ({ tail, last, breaks }: Flow, next: string): 'soft' | 'real' | 'suspended' => {
    const force = isTei(last?.parent, 'pc') ? attributeOf(last.parent, 'force') : undefined;
    if (force === 'weak' || ALWAYS_SOFT.test(tail.slice(-1))) return 'soft';
    const [left, right] = [
      /[\p{L}\p{M}]*(?=.$)/u.exec(tail)?.[0] ?? '',
      /^[\p{L}\p{M}]*/u.exec(next)?.[0] ?? '',
    ];
    const declared = declaredBreak(breaks);
    if (declared !== 'no' && CONJUNCTIONS.test(right) && !occurs(left + right)) return 'suspended';
    if (force === 'strong' || hyphensAreReal || declared === 'yes') return 'real';
    if (/^\d/.test(next) || (/\p{Ll}$/u.test(left) && /^\p{Lu}/u.test(right))) return 'real';
    return occurs(`${left}-${right}`) && !occurs(left + right) ? 'real' : 'soft';
  };

  /** `next` is the text after the breaks, or empty at the end of a block. */
  const settle = (flow: Flow, next: string): void => {
    const { tail, last, breaks } = flow;
    const first = breaks[0];
    if (!first) return;
    const hyphen = next === '' || !last ? undefined : HYPHEN.exec(tail)?.[0];
    const kind = hyphen === undefined ? undefined : kindOfHyphen(flow, next);
    const byHyphen = kind && (kind === 'suspended' ? 'yes' : 'no');
    const verdict = byHyphen ?? declaredBreak(breaks) ?? undeclaredBreak(flow, next, profile);
    for (const each of breaks) marks.set(each, { break: verdict });
    // The block ends the line by itself.
    if (next === '') for (const each of breaks) trailing.add(each);
    if (kind === 'soft' && last) shortened.set(last.node, last.node.value.trimEnd().slice(0, -1));
    if (verdict === 'no' && kind !== 'real' && breaks.some((each) => markOf(each, 'line'))) {
      marks.set(first, { break: 'no', hyphen: hyphen?.replace('\u00AD', '-') ?? profile.signs.divided });
    }
    flow.breaks = [];
  };

  const advance = (flow: Flow, text: string, last?: Flow['last']): void => {
    if (flow.breaks.length > 0) {
      flow.hasBlank ||= isWhitespace(text.charAt(0));
      settle(flow, text.trimStart());
    }
    flow.tail = (flow.tail + text.trimEnd().slice(-TAIL)).slice(-TAIL);
    flow.hasBlank = isWhitespace(text.slice(-1));
    flow.last = last;
  };

  const endBlock = (flow: Flow): void => {
    if (flow.breaks.length > 0) settle(flow, '');
    flow.tail = '';
    flow.last = undefined;
  };

  const read = (parent: XmlParent, flow: Flow): void => {
    for (const node of parent.children) {
      if (node.kind === 'text' && isWhitespace(node.value)) flow.hasBlank = true;
      else if (node.kind === 'text') advance(flow, node.value, { node, parent });
      else if (node.kind === 'element' && !isGenerated(node)) readElement(node, flow);
    }
  };

  const readElement = (element: XmlElement, flow: Flow): void => {
    if (rowOf(element)?.treatment === 'break') flow.breaks.push(element);
    else if (isBlock(element)) {
      endBlock(flow);
      if (!holdsElements(element)) return;
      read(element, flow);
      endBlock(flow);
    } else if (markOf(element, 'role') !== undefined || rowOf(element)?.role === 'note') readApart(element);
    else readPhrase(element, flow);
  };

  const readPhrase = (element: XmlElement, flow: Flow): void => {
    const standsForBlanks = rowOf(element)?.apart === true;
    flow.hasBlank ||= standsForBlanks;
    if (element.children.length === 0 && showsWhenEmpty(element)) advance(flow, '\uFFFC');
    else read(element, flow);
    flow.hasBlank ||= standsForBlanks;
  };

  const readApart = (parent: XmlParent): void => {
    const flow = new Flow();
    read(parent, flow);
    endBlock(flow);
  };

  readApart(root);
  if (marks.size === 0) return root;
  const marked = (element: XmlElement): XmlElement =>
    withMarks(trailing.has(element) ? withoutMark(element, 'line') : element, marks.get(element) ?? {});
  const text = shortened.size > 0 ? (node: XmlText): XmlContent => shortened.get(node) ?? node : undefined;
  return rewriteTei(root, { lb: marked, cb: marked, pb: marked, gb: marked }, text);
}

function holdsElements({ children }: XmlElement): boolean {
  return children.some((child) => child.kind === 'element');
}

function declaredBreak(breaks: readonly XmlElement[]): Marks['break'] {
  const values = breaks.map((each) => attributeOf(each, 'break') ?? attributeOf(each, 'type'));
  // EpiDoc said inWord before TEI had the attribute.
  if (values.some((value) => value === 'no' || value === 'inWord' || value === 'worddiv')) return 'no';
  return values.includes('yes') ? 'yes' : undefined;
}

/** A line end parts words. A page, or the line of another witness, may begin anywhere, and the blanks decide. */
function undeclaredBreak({ tail, breaks, hasBlank }: Flow, next: string, { text }: Profile): Marks['break'] {
  if (tail === '' || next === '' || isUnspaced(tail, next)) return undefined;
  if (hasBlank || !breaks.every(text['within-words'])) return 'yes';
  const joint = tail.slice(-1) + next.charAt(0);
  if (/\p{Ll}\p{Lu}|[,.;:?!]\p{L}/u.test(joint)) return 'yes';
  return /[\p{L}\p{M}\p{N}]{2}/u.test(joint) ? 'no' : undefined;
}

/** The words of a text in lower case, and each two that a hyphen joins. */
function spellingsIn(root: XmlParent): Set<string> {
  const spellings = new Set<string>();
  const read = (parent: XmlParent): void => {
    for (const node of parent.children) {
      if (node.kind === 'element') read(node);
      if (node.kind !== 'text') continue;
      for (const [compound] of textOf(node).matchAll(/[\p{L}\p{M}]+(?:[-\u2010⸗=][\p{L}\p{M}]+)*/gu)) {
        const parts = compound.toLowerCase().split(/[-\u2010⸗=]/);
        for (const [index, part] of parts.entries()) {
          spellings.add(part);
          if (index > 0) spellings.add(`${parts[index - 1] ?? ''}-${part}`);
        }
      }
    }
  };
  read(root);
  return spellings;
}
