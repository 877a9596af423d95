import {
  attributeOf,
  childElements,
  descendants,
  NS,
  qname,
  rewrite,
  tokensOf,
  withAttribute,
  withChildren,
  type Visit,
  type XmlContent,
  type XmlDocument,
  type XmlElement,
  type XmlNode,
} from '../../engine/index.js';
import { isTei, TEI_NAMESPACE } from '../tei.js';
import { isPecia } from '../text/generated.js';
import { marksOf } from '../text/marks.js';
import { XML_ID } from '../pointers/pointers.js';
import type { Profile } from '../profile/schema.js';
import { isBareAlternative, preferredOf } from './alternatives.js';
import type { Interventions } from './interventions.js';
import { soleContent, withoutLayout } from './layout.js';
import { slot, type Moves } from './transpositions.js';

export type State = 'first' | 'last';

export interface EditOptions {
  readonly state: State;
  /** Leave to later passes each `choice` and `app`, and the changes that the profile keeps with their signs. */
  readonly leavesRest?: boolean;
}

/** Stands around text that a span keeps out of the state. */
export const ABSENT = qname('pecia:absent', NS.pecia);

/** Resolves the changes that are encoded as elements around the text. */
export class InlineEdits {
  readonly #profile: Profile;
  readonly #interventions: Interventions;
  readonly #state: State;
  readonly #leavesRest: boolean;
  #moves: Moves = new Map();
  /** Members of transpositions whose slot stands around their whole substitution. */
  readonly #replaced = new Set<XmlElement>();
  /** The parts of substitutions, which are carried out even where the profile keeps other changes. */
  readonly #substituted = new Set<XmlNode>();

  constructor(profile: Profile, interventions: Interventions, { state, leavesRest = false }: EditOptions) {
    this.#leavesRest = leavesRest;
    this.#profile = profile;
    this.#interventions = interventions;
    this.#state = state;
  }

  /** Whether a change has taken effect in the state that is wanted. */
  holds(change: XmlElement): boolean {
    if (this.#interventions.isCancelled(change)) return false;
    return this.#state === 'last' || this.#profile.edits.instant(change);
  }

  /** Leaves a slot around what remains of each member of `moves`. */
  apply(document: XmlDocument, moves: Moves = new Map()): XmlDocument {
    this.#moves = moves;
    return rewrite(document, { '*': (element, visit) => this.#inSlot(element, this.#keep(element, visit)) });
  }

  /** What an element of the surviving text becomes. */
  #keep(element: XmlElement, visit: Visit): XmlContent {
    if (element.name === ABSENT) return this.#remainsIn(element, visit, true);
    if (isPecia(element, 'entry')) return element;
    if (this.#leavesRest && this.#profile.edits.kept(element) && !this.#substituted.has(element))
      return visit.copy(element);
    if (this.#profile.edits.omit(element)) return this.#remainsIn(element, visit);
    switch (element.name.namespace === TEI_NAMESPACE && element.name.local) {
      case 'add':
        return this.holds(element) ? visit.children(element) : this.#remainsIn(element, visit);
      case 'del':
        return this.#deletion(element, visit);
      case 'subst':
        for (const part of element.children) this.#substituted.add(part);
        return this.#moves.size > 0
          ? this.#inSlotOfOldReading(element, visit)
          : this.#substitution(element, visit);
      case 'restore':
        return this.#restoration(element, visit);
      case 'choice':
      case 'app':
        if (this.#leavesRest) return visit.copy(element);
        return this.#choose(element, preferredOf(element, this.#profile), visit);
      case 'rdg':
        return this.#leavesRest ? element : visit.copy(element);
      case 'addSpan':
      case 'delSpan':
      case 'modSpan':
        return undefined;
      case 'ptr':
        return isTei(visit.parent, 'transpose') ? onePerTarget(element) : element;
      default:
        return visit.copy(element);
    }
  }

  #deletion(del: XmlElement, visit: Visit): XmlContent {
    return this.holds(del) ? this.#remainsIn(del, visit, true) : visit.children(del);
  }

  #substitution(subst: XmlElement, visit: Visit): XmlContent {
    const parts = withoutLayout(subst, visit.ancestors);
    if (this.#interventions.isCancelled(subst)) return this.#reverted(parts, visit);
    if (this.#state === 'last') {
      const moved = !this.#profile.edits['restore-in-place'] && this.#isTakenBack(subst);
      return moved ? this.#takenBack(parts, visit) : visit.apply(parts);
    }
    // What replaces a slip of the pen belongs to the first state.
    const deletions = childElements(subst, 'del');
    if (deletions.length === 0 || !deletions.every((del) => this.holds(del))) return visit.apply(parts);
    return parts.map((part) => (isTei(part, 'add') ? visit.children(part) : visit.apply([part])));
  }

  /** The parts of a change that was cancelled: what it deleted stays, and what it added goes. */
  #reverted(parts: readonly XmlNode[], visit: Visit): XmlContent {
    return parts.map((part) => {
      if (isTei(part, 'del')) return this.#inSlot(part, visit.children(part));
      return isTei(part, 'add') ? this.#remains(part, visit) : visit.apply([part]);
    });
  }

  #isTakenBack(subst: XmlElement): boolean {
    const has = (outer: string, inner: string): boolean =>
      childElements(subst, outer).some(
        (part) => this.holds(part) && childElements(part, inner).some((change) => this.holds(change)),
      );
    return has('del', 'restore') && has('add', 'del');
  }

  /** The restored part of the old reading takes the place of what was struck from the new one. */
  #takenBack(parts: readonly XmlNode[], visit: Visit): XmlContent {
    const restored = visit.apply(parts.filter((part) => isTei(part, 'del')));
    const withRestored = (node: XmlNode): XmlContent => [isTei(node, 'del') && restored, visit.apply([node])];
    return parts.map((part) => {
      if (isTei(part, 'del')) return undefined;
      return isTei(part, 'add') && this.holds(part)
        ? this.#inSlot(part, part.children.map(withRestored))
        : visit.apply([part]);
    });
  }

  /** A `restore` cancels the deletion around it. Only where there is none does it cancel those that it holds. */
  #restoration(restore: XmlElement, visit: Visit): XmlContent {
    if (!this.holds(restore) || visit.ancestors.some((each) => isTei(each, 'del')))
      return visit.children(restore);
    return restore.children.map((node) => {
      if (isTei(node, 'subst'))
        return this.#inSlot(node, this.#reverted(withoutLayout(node, visit.ancestors), visit));
      return isTei(node, 'del') ? this.#reverted([node], visit) : visit.apply([node]);
    });
  }

  #choose(parent: XmlElement, chosen: XmlElement | undefined, visit: Visit): XmlContent {
    return withoutLayout(parent, visit.ancestors).map((node) => {
      if (node.kind !== 'element') return node.kind === 'text' && node;
      if (isTei(node, 'rdgGrp')) return this.#inSlot(node, this.#choose(node, chosen, visit));
      if (node !== chosen) return this.#remains(node, visit);
      return isBareAlternative(node) ? this.#inSlot(node, visit.children(node)) : visit.apply([node]);
    });
  }

  /** What is left of a node that is no part of the text: restored words, and the pages and divisions that were marked. */
  #remains(node: XmlNode, visit: Visit, restorable = false): XmlContent {
    if (node.kind !== 'element') return undefined;
    if (restorable && isTei(node, 'restore') && this.holds(node))
      return this.#inSlot(node, visit.children(node));
    if (restorable && this.#isUndonePassage(node)) return visit.apply([node]);
    const inner =
      restorable && isTei(node, 'subst') && !this.#isTakenBack(node)
        ? node.children.map((part) => this.#remainsOfPart(part, visit))
        : this.#remainsIn(node, visit, restorable && !isTei(node, 'del'));
    const marked = isTei(node, 'pb', 'div') && marksOf(node).length > 0;
    return this.#inSlot(node, marked ? withChildren(node, inner) : inner);
  }

  /** Where a new reading was struck only with its surroundings, the old one was restored after that, and stands. */
  #remainsOfPart(part: XmlNode, visit: Visit): XmlContent {
    return part.kind === 'element' && this.#inSlot(part, this.#remainsIn(part, visit, true));
  }

  #remainsIn(element: XmlElement, visit: Visit, restorable = false): XmlContent {
    return element.children.map((child) => this.#remains(child, visit, restorable));
  }

  /** An `undo` may point to a part of the deleted text rather than to the deletion. */
  #isUndonePassage(element: XmlElement): boolean {
    return this.#interventions.isUndone(element) && !isTei(element, 'add', 'del', 'subst', 'restore');
  }

  #inSlot(element: XmlElement, content: XmlContent): XmlContent {
    const id = this.#memberId(element);
    return id === undefined ? content : slot(id, content);
  }

  /** A word that was transposed and also replaced takes its replacement along. */
  #inSlotOfOldReading(subst: XmlElement, visit: Visit): XmlContent {
    const [del] = childElements(subst, 'del');
    const old = del && soleContent(del);
    const id = old && this.#memberId(old);
    if (!old || id === undefined || descendants(subst).some((each) => each !== old && this.#memberId(each)))
      return this.#substitution(subst, visit);
    this.#replaced.add(old);
    return slot(id, this.#substitution(subst, visit));
  }

  #memberId(element: XmlElement): string | undefined {
    const id = this.#moves.size > 0 ? attributeOf(element, XML_ID) : undefined;
    return id !== undefined && this.#moves.has(id) && !this.#replaced.has(element) ? id : undefined;
  }
}

function onePerTarget(ptr: XmlElement): XmlContent {
  const targets = tokensOf(attributeOf(ptr, 'target'));
  if (targets.length < 2) return ptr;
  const anonymous = withAttribute(ptr, 'xml:id', undefined);
  return targets.map((target, index) => withAttribute(index === 0 ? ptr : anonymous, 'target', target));
}
