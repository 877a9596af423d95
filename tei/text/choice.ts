import {
  childElements,
  descendants,
  withChildren,
  type XmlContent,
  type XmlElement,
} from '../../engine/index.js';
import { chosenOf, isBareAlternative } from '../edits/alternatives.js';
import { fillIn } from '../labels/labels.js';
import { isTei, rewriteTei } from '../tei.js';
import { sign } from './generated.js';
import { markOf, marksOf, withMarks } from './marks.js';
import { plainLine } from './plain-text.js';
import type { Preparation } from './preparation.js';
import { remembered } from './remembered.js';

const holdsExpansion = remembered(({ children }) => children.some((child) => isTei(child, 'ex')));

/**
 * Hides all sides of a `choice` but one, and names the others in its explanation. Sides of equal rank, such as two
 * ways to read a word, all show unless the edits are applied.
 */
export function settleChoice(choice: XmlElement, preparation: Preparation, inReading: boolean): XmlContent {
  const sides = childElements(choice).filter(
    (side) => !markOf(side, 'role') || markOf(side, 'role') === 'block',
  );
  const chosen = chosenOf(withChildren(choice, sides), preparation.choice);
  const others = sides.filter((side) => side !== chosen);
  const showsAll = (inReading || preparation.edits === 'marked') && !sides.some(isBareAlternative);
  const children = choice.children.map((node): XmlContent => {
    if (node.kind !== 'element' || !sides.includes(node)) return node;
    if (!showsAll) return node === chosen ? node : withMarks(withoutPages(node), { role: 'data' });
    return [node !== sides[0] && sign('/'), node === chosen ? node : withMarks(node, { wording: '' })];
  });
  const explanations = others.map((side) => explain(side, preparation));
  return [
    withMarks(withChildren(choice, children), { explanation: explanations.join(', ') || undefined }),
    !showsAll && others.flatMap((side) => descendants(side, 'pb').filter(isAnchored)),
  ];
}

/** The label for the side of a `choice` that does not make the text. */
export function explanationOf(side: XmlElement): 'explain-expan' | 'explain-corr' | 'explain-other' {
  if (isTei(side, 'expan', 'reg', 'ex')) return 'explain-expan';
  return isTei(side, 'corr') ? 'explain-corr' : 'explain-other';
}

/** Whether the mark of an abbreviation, or the letters that it stands for, are left out (TEI Guidelines, `am`). */
export function isReplaced(
  part: XmlElement,
  ancestors: readonly XmlElement[],
  preparation: Preparation,
): boolean {
  const parent = ancestors.at(-1);
  if (isTei(parent, 'choice')) return false;
  // Where signs set the expansion off, it can stand in every view.
  const expands = !preparation.asWritten || preparation.profile.signs.convention === 'leiden';
  if (isTei(part, 'ex')) return !expands && !ancestors.some((outer) => isTei(outer, 'choice'));
  const hasExpansion =
    ancestors.some((outer) => isTei(outer, 'expan')) || (parent !== undefined && holdsExpansion(parent));
  return expands && hasExpansion;
}

function explain(side: XmlElement, { terms }: Preparation): string {
  return fillIn(terms.changes[explanationOf(side)], { new: plainLine(side) });
}

/** A page that readers can link to must not be hidden. */
function isAnchored(pb: XmlElement): boolean {
  return marksOf(pb).some(({ name }) => name.local === 'page');
}

function withoutPages(side: XmlElement): XmlElement {
  return rewriteTei(side, { pb: (pb) => !isAnchored(pb) && pb });
}
