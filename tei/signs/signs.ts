import {
  attributeOf,
  rewrite,
  withChildren,
  type Visit,
  type XmlContent,
  type XmlElement,
  type XmlParent,
} from '../../engine/index.js';
import type { Pair } from '../profile/signs.js';
import { valueFor } from '../profile/syntax.js';
import { isTei } from '../tei.js';
import { isGenerated, isPecia, remark, sign, typedSign } from '../text/generated.js';
import { markOf, withMarks } from '../text/marks.js';
import type { Preparation } from '../text/preparation.js';
import { appendToText, prependToText } from '../text/runs.js';
import { hasOwnText, rowOf, showsWhenEmpty } from '../vocabulary/roles.js';
import type { Row } from '../vocabulary/row.js';
import { explainGap, filledSign, gapSign, leidenBrackets, signInstead } from './gaps.js';
import { mergeBrackets, withUnderdots } from './leiden.js';
import { quotationMarks } from './quotation-marks.js';

const ANGLES: Pair = ['⟨', '⟩'];

/** The signs of an edition whose profile names none. */
const USUAL = new Map<string, Pair>([
  ['supplied', ['[', ']']],
  ['unclear', ['{', '}']],
  ['surplus', ['{', '}']],
  ['secl', ['⟦', '⟧']],
  ['damage', ['⌊', '⌋']],
  ['geo', ['(', ')']],
  ['add', ['\\', '/']],
  ['del', ['⟦', '⟧']],
  ...['vocal', 'kinesic', 'incident', 'pause'].map((name): [string, Pair] => [name, ['((', '))']]),
]);

/** Adds brackets, quotation marks, hyphens and the signs for what is missing. Run it after `settleSpacing`. */
export function addSigns<Root extends XmlParent>(root: Root, preparation: Preparation): Root {
  const { profile, terms } = preparation;
  const isLeiden = profile.signs.convention === 'leiden';
  const check = ambiguityCheck(preparation);
  /** The last text so far, within its block. */
  let before = '';

  const signed = (source: XmlElement, { ancestors, parent, copy }: Visit): XmlContent => {
    const row = rowOf(source);
    if (isGenerated(source) || isPecia(source, 'entry') || row?.treatment === 'formula') return source;
    const role = markOf(source, 'role');
    if (role === 'data' && row?.treatment === 'nothing') return source;
    if (row?.treatment === 'break') return [typedSign('hyphen', markOf(source, 'hyphen')), source];
    if (role) before = '';
    const own = valueFor(source, profile.signs.around);
    if (!own && !mayHaveSigns(source, row)) return copy(source);
    const quoted =
      !own &&
      row?.treatment === 'quotation' &&
      quotationMarks(source, ancestors, before.slice(-4), preparation);
    const element = copy(source);

    if (row?.treatment === 'gap' || (isTei(element, 'damage', 'unclear') && element.children.length === 0)) {
      return withGapSign(element, parent, own, preparation);
    }
    if (row?.treatment === 'sign' && element.children.length === 0 && !showsWhenEmpty(element))
      return element;
    if (isTei(element, 'restore')) return appendToText(element, [' ', remark(terms.changes.restored)]);
    if (isLeiden && isTei(element, 'unclear')) return withUnderdots(element);
    const pair = own ?? (quoted || usualSigns(element, parent, preparation));
    if (!pair) return element;
    check(element, pair);
    const isDoubtful = isLeiden && attributeOf(element, 'cert') === 'low';
    return enclosed(element, pair, isDoubtful ? sign('?') : undefined);
  };

  const result = rewrite(root, { '*': signed }, { text: (node) => ((before = node.value), node) });
  return isLeiden ? mergeBrackets(result) : result;
}

function mayHaveSigns(element: XmlElement, row: Row | undefined): boolean {
  if (row?.treatment === 'gap' || row?.treatment === 'quotation') return true;
  return USUAL.has(element.name.local) || isTei(element, 'sic', 'restore');
}

function usualSigns(
  element: XmlElement,
  parent: XmlElement | undefined,
  { has }: Preparation,
): Pair | undefined {
  if (!isTei(element)) return undefined;
  const { local } = element.name;
  // To a textual critic square brackets mean a deletion.
  if (local === 'supplied' && (has('rdg') || attributeOf(element, 'reason')?.startsWith('omi')))
    return ANGLES;
  if (local === 'unclear' && attributeOf(element, 'cert') === 'low') return ['{{', '}}'];
  // What is inside says what the damage did.
  if (local === 'damage' && !hasOwnText(element)) return undefined;
  const isCrux = ['ana', 'rend', 'type'].some((name) => attributeOf(element, name)?.includes('crux'));
  if (local === 'sic' && (isCrux || isTei(parent, 'lem'))) return ['†', '†'];
  return USUAL.get(local);
}

/** Of the parts of one whole, the first opens and the last closes. */
function enclosed(element: XmlElement, [open, close]: Pair, doubt?: XmlElement): XmlElement {
  const part = markOf(element, 'part');
  const opened = part === 'M' || part === 'F' ? element : prependToText(element, typedSign('open', open));
  return part === 'I' || part === 'M' ? opened : appendToText(opened, [doubt, typedSign('close', close)]);
}

function withGapSign(
  gap: XmlElement,
  parent: XmlElement | undefined,
  own: Pair | undefined,
  preparation: Preparation,
): XmlElement {
  const { signs } = preparation.profile;
  const isSupplied = isTei(parent, 'supplied');
  const usual = gapSign(gap, signs);
  const mark = signInstead(gap, signs) ?? (isSupplied && usual === signs.gap ? '***' : usual);
  const hidden = gap.children.flatMap((child) =>
    child.kind === 'element' ? withMarks(child, { role: 'data' }) : [],
  );
  const marked = withMarks(withChildren(gap, [sign(filledSign(mark, gap, preparation)), hidden]), {
    wording: '…',
    explanation: explainGap(gap),
  });
  const brackets = own ?? (signs.convention === 'leiden' && !isSupplied ? leidenBrackets(gap) : undefined);
  return brackets ? enclosed(marked, brackets) : marked;
}

/** Reports a text in which doubtful and superfluous words would look alike. */
function ambiguityCheck({ report }: Preparation): (element: XmlElement, pair: Pair) => void {
  const seen = new Map<string, string>();
  return (element, [open]) => {
    if (!isTei(element, 'unclear', 'surplus') || open === '') return;
    if ((seen.get(open) ?? element.name.local) === element.name.local) seen.set(open, element.name.local);
    else {
      report({
        code: 'ambiguous-signs',
        message: `unclear and surplus both stand in "${open}", so a reader cannot tell them apart`,
        location: element.location,
        help: 'give one of them other signs under signs.around in the profile',
      });
    }
  };
}
