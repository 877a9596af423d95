import {
  attributeOf,
  childElements,
  descendants,
  normalizeSpace,
  type XmlContent,
  type XmlElement,
  type XmlNode,
} from '../../../engine/index.js';
import { explanationOf } from '../../text/choice.js';
import { alternativesOf, isBareAlternative, preferredOf } from '../alternatives.js';
import { marksOf } from '../../text/marks.js';
import type { Profile } from '../../profile/schema.js';
import { pecia } from '../../text/generated.js';
import { trim, type Runs } from '../../text/runs.js';
import type { Wording } from './wording.js';

/** A `choice` or `app` in the inline apparatus: the alternative that makes the text, with the others as its title. */
export function showChoice(
  parent: XmlElement,
  profile: Profile,
  wording: Wording,
  runs: Runs,
  show: (nodes: readonly XmlNode[]) => readonly XmlNode[],
): XmlContent {
  const chosen = preferredOf(parent, profile);
  const others = alternativesOf(parent).filter((each) => each !== chosen);
  const explanation = others.map((other) =>
    wording.say(explanationOf(other), { new: normalizeSpace(show(other.children).map(spelledOut).join('')) }),
  );
  const pages = others.flatMap((other) => descendants(other, 'pb')).filter((pb) => marksOf(pb).length > 0);
  const { before, visible, after } = trim(
    chosen ? show(isBareAlternative(chosen) ? chosen.children : [chosen]) : [],
  );
  const attributes = { class: chosen?.name.local, title: explanation.join(', ') || undefined };
  const marked = runs.mark(visible, (run) => pecia('alternative', attributes, run));
  return [before, marked, after, pages, show(childElements(parent, 'note'))];
}

/** A title can have no title, so the alternatives within an alternative go into parentheses. */
function spelledOut(node: XmlNode): string {
  if (node.kind !== 'element') return node.kind === 'text' ? node.value : '';
  const others = node.name.local === 'alternative' ? attributeOf(node, 'title') : undefined;
  return node.children.map(spelledOut).join('') + (others === undefined ? '' : ` (${others})`);
}
