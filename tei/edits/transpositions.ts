import {
  attributeOf,
  createElement,
  NS,
  qname,
  rewrite,
  walk,
  type XmlContent,
  type XmlDocument,
  type XmlElement,
} from '../../engine/index.js';
import type { Warn } from '../warn.js';
import type { Target } from '../pointers/pointers.js';
import type { Transposition } from './interventions.js';

// The members of a transposition change places after the other edits, so that a deletion takes away the words
// that it was written around, and not those that move there. Until then a slot holds what is left of each member.

/** For the id of each member, that of the member which takes its place. */
export type Moves = ReadonlyMap<string, string>;

const SLOT = qname('pecia:slot', NS.pecia);

export function slot(id: string, content: XmlContent): XmlElement {
  return createElement(SLOT, { of: id }, content);
}

/** Puts into each slot the content of the one that `moves` names. */
export function fillSlots(document: XmlDocument, moves: Moves): XmlDocument {
  if (moves.size === 0) return document;
  const slots = new Map<string | undefined, XmlElement>();
  walk(document, (node) => {
    if (node.kind === 'element' && node.name === SLOT) slots.set(attributeOf(node, 'of'), node);
  });
  return rewrite(
    document,
    {
      slot: (place, { children }) => children(slots.get(moves.get(attributeOf(place, 'of') ?? '')) ?? place),
    },
    { namespace: NS.pecia },
  );
}

/** The moves of all transpositions that can be carried out together. The others are reported. */
export function planMoves(transpositions: readonly Transposition[], warn: Warn): Moves {
  const refuse = ({ transpose }: Transposition, reason: string): false => {
    warn({
      code: 'conflicting-transposition',
      message: `this transposition ${reason}, so nothing is transposed`,
      location: transpose.location,
      help: 'list each passage once, in one transpose, in the order in which it is to be read',
    });
    return false;
  };
  const taken = new Set<string>();
  let planned = transpositions.filter((transposition) => {
    const ids = new Set<string>();
    for (const { id } of transposition.members) {
      if (ids.has(id) || taken.has(id)) return refuse(transposition, `moves "#${id}" a second time`);
      ids.add(id);
    }
    for (const id of ids) taken.add(id);
    return true;
  });
  for (;;) {
    const moves = movesOf(planned);
    const placed = placedBy(moves, planned);
    if (placed.size === moves.size) return moves;
    planned = planned.filter(
      (each) =>
        each.members.every(({ id }) => placed.has(id)) || refuse(each, 'would move a passage into itself'),
    );
  }
}

function movesOf(transpositions: readonly Transposition[]): Moves {
  return new Map(
    transpositions.flatMap(({ members }) =>
      inDocumentOrder(members).map(({ id }, index) => [id, members[index]?.id ?? id] as const),
    ),
  );
}

/** The members that are still in the document after the moves. One that moves into itself is not. */
function placedBy(moves: Moves, transpositions: readonly Transposition[]): Set<string> {
  const slotsIn = new Map<string | undefined, string[]>();
  const around: Target[] = [];
  for (const member of inDocumentOrder(transpositions.flatMap(({ members }) => members))) {
    while ((around.at(-1)?.last ?? Infinity) < member.first) around.pop();
    const siblings = slotsIn.get(around.at(-1)?.id) ?? [];
    siblings.push(member.id);
    slotsIn.set(around.at(-1)?.id, siblings);
    around.push(member);
  }
  const placed = new Set<string>();
  const fill = (member?: string): void => {
    for (const id of slotsIn.get(member) ?? []) placed.add(moves.get(id) ?? id);
  };
  fill();
  // A set also visits what is added on the way.
  for (const member of placed) fill(member);
  return placed;
}

export function inDocumentOrder(targets: readonly Target[]): Target[] {
  return targets.toSorted((a, b) => a.first - b.first);
}
