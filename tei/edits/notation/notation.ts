import {
  attributeOf,
  NS,
  toNodes,
  withChildren,
  type XmlContent,
  type XmlElement,
  type XmlNode,
} from '../../../engine/index.js';
import { isTei, tei, TEI_NAMESPACE } from '../../tei.js';

import { isBlank, soleContent } from '../layout.js';

import { XML_ID } from '../../pointers/pointers.js';
import type { Profile } from '../../profile/schema.js';
import { showChoice } from './choice.js';
import { briefly, type Entries } from './entries.js';

import { affected, pecia, remark, sign } from '../../text/generated.js';
import { trim } from '../../text/runs.js';
import { readSubstitution, takenBack, type Substitution } from './substitution.js';
import type { Statement, Wording } from './wording.js';

/** Adds to the display of an element what the elements that point to it have to say. */
export type Annotate = (element: XmlElement, shown: XmlContent) => XmlContent;

/** Writes the first layer of a text with each later change in brackets. */
export class Notation {
  readonly #profile: Profile;
  readonly #wording: Wording;
  readonly #entries: Entries;
  readonly #annotate: Annotate;
  readonly #markers: XmlElement[] = [];

  constructor(
    profile: Profile,
    wording: Wording,
    entries: Entries,
    annotate: Annotate = (_, shown) => shown,
  ) {
    this.#profile = profile;
    this.#wording = wording;
    this.#entries = entries;
    this.#annotate = annotate;
  }

  show(nodes: readonly XmlNode[]): readonly XmlNode[] {
    if (!nodes.some((node) => node.kind === 'element')) return nodes;
    const shown: XmlContent[] = [];
    let next = 0;
    for (const [index, node] of nodes.entries()) {
      if (index < next) continue;
      if (node.kind !== 'element') shown.push(node);
      else if (!this.#isSlip(node)) shown.push(this.#annotate(node, this.#element(node)));
      else {
        next = this.#endOfSlips(nodes, index);
        shown.push(this.#slips(nodes.slice(index, next).filter((each) => each.kind === 'element')));
      }
    }
    return nodes.every((node, index) => node === shown[index]) ? nodes : toNodes(shown);
  }

  /** Stands for a run of the text of a span until it is shown. */
  span(marker: XmlElement, run: readonly XmlNode[]): XmlContent {
    this.#markers.push(marker);
    return pecia('span', { of: this.#markers.length - 1 }, run);
  }

  #span(marker: XmlElement, run: readonly XmlNode[]): XmlContent {
    const { before, visible, after } = trim(run);
    const shown =
      visible.length > 0 &&
      (isTei(marker, 'addSpan') ? this.#addition(marker, visible) : this.#deletion(marker, visible));
    return [this.show(before), shown, this.show(after)];
  }

  /** `〈new erg〉` */
  #addition(
    change: XmlElement,
    content: readonly XmlNode[],
    inherited: readonly XmlElement[] = [],
  ): XmlContent {
    const label = attributeOf(change, 'place') === 'inspace' ? 'added-in-space' : 'added';
    const changes = [...inherited, change];
    const said = this.#statements(label, changes, { new: this.#wording.quote(content) });
    const { open, close } = this.#entries;
    return this.#entries.mark(this.show(content), changes, said, (run) => [
      sign(open),
      run,
      sign(briefly(said, ' '), close),
    ]);
  }

  /** `old〈tilgt〉`, with corners around the text of a span. */
  #deletion(
    change: XmlElement,
    content: readonly XmlNode[],
    inherited: readonly XmlElement[] = [],
  ): XmlContent {
    const changes = [...inherited, change];
    const said = this.#statements('deleted', changes, { old: this.#wording.quote(content) });
    const [open, close] = this.#profile.apparatus.corners;
    return this.#entries.mark(this.show(content), changes, said, (run) => [
      isTei(change, 'delSpan')
        ? [sign(open), affected('deleted in-span', run), sign(close)]
        : affected('deleted', run),
      this.#entries.bracketed(said),
    ]);
  }

  #element(element: XmlElement): XmlContent {
    const shown = this.#change(element);
    if (shown !== undefined) {
      const id = attributeOf(element, XML_ID);
      // The element goes, but a link may lead to it.
      return [id !== undefined && tei('anchor', { 'xml:id': id }), shown];
    }
    const children = isTei(element, 'teiHeader') ? element.children : this.show(element.children);
    return this.#questioned(
      element,
      children === element.children ? element : withChildren(element, children),
    );
  }

  #change(element: XmlElement): XmlContent {
    const marker =
      element.name.namespace === NS.pecia ? this.#markers[Number(attributeOf(element, 'of'))] : undefined;
    if (marker) return this.#span(marker, element.children);
    switch (element.name.namespace === TEI_NAMESPACE && element.name.local) {
      case 'add':
        return this.#addition(element, element.children);
      case 'del': {
        const inner = soleContent(element);
        return isTei(inner, 'restore')
          ? this.#takenBack(element, inner, inner)
          : this.#deletion(element, element.children);
      }
      case 'restore':
        return this.#restoration(element);
      case 'subst':
        return this.#substitution(element);
      case 'choice':
      case 'app':
        return showChoice(element, this.#profile, this.#wording, this.#entries.runs, (nodes) =>
          this.show(nodes),
        );
      case 'addSpan':
      case 'delSpan':
        return [];
      default:
        return undefined;
    }
  }

  /** Where the slips end that follow each other from `start` on. */
  #endOfSlips(nodes: readonly XmlNode[], start: number): number {
    let end = start;
    for (let index = start, node = nodes[index]; node; node = nodes[++index]) {
      if (this.#isSlip(node)) end = index + 1;
      else if (!isBlank(node)) break;
    }
    return end;
  }

  /** Whether a node was deleted in the course of writing. */
  #isSlip(node: XmlNode | undefined): boolean {
    return isTei(node, 'del') && this.#profile.edits.instant(node) && !isTei(soleContent(node), 'restore');
  }

  /** `〈a > b >〉` */
  #slips(dels: readonly XmlElement[]): XmlContent {
    const { open, close } = this.#entries;
    const content = toNodes(
      dels.map((del, index) => [index > 0 && sign(' > '), this.#annotate(del, this.show(del.children))]),
    );
    const said = [
      ...dels.map((del) => ({
        full: this.#wording.say('explain-instant', { old: this.#wording.quote(del.children) }),
      })),
      ...this.#circumstances(dels),
    ];
    return this.#entries.mark(content, dels, said, (run) => [
      sign(open),
      run,
      sign(' >', briefly(said, ' '), close),
    ]);
  }

  #restoration(restore: XmlElement): XmlContent {
    const inner = soleContent(restore);
    if (isTei(inner, 'del')) return this.#takenBack(inner, restore, inner);
    const substitution = isTei(inner, 'subst') ? this.#readSubstitution(inner) : undefined;
    if (substitution) return this.#stages(takenBack(substitution, restore), restore);
    const said = this.#statements('restored', [restore], { old: this.#wording.quote(restore.children) });
    return this.#entries.mark(this.show(restore.children), [restore], said, (run) => [
      affected('restored', run),
      this.#entries.bracketed(said),
    ]);
  }

  /** `old〈tilgt wdhst〉` */
  #takenBack(del: XmlElement, restore: XmlElement, inner: XmlElement): XmlContent {
    const old = this.#wording.quote(inner.children);
    const said = [
      ...this.#statements('deleted', [del], { old }),
      ...this.#statements('restored', [restore], { old }),
    ];
    const shown = this.#entries.mark(this.show(inner.children), [del, restore], said, (run) => [
      affected('restored', run),
      this.#entries.bracketed(said),
    ]);
    return this.#annotate(inner, shown);
  }

  #substitution(subst: XmlElement): XmlContent {
    const substitution = this.#readSubstitution(subst);
    if (substitution) return this.#stages(substitution, subst);
    // It replaces a slip, or whole lines, or it lacks one of its sides: each part is shown by itself.
    const parts = subst.children.filter((part) => !isBlank(part));
    const replacesSlip = parts.some((part) => this.#isSlip(part));
    return parts.map((part) => {
      if (isTei(part, 'add')) {
        return this.#annotate(
          part,
          replacesSlip ? this.show(part.children) : this.#addition(part, part.children, [subst]),
        );
      }
      if (!isTei(part, 'del') || this.#isSlip(part)) return this.show([part]);
      return this.#annotate(part, this.#deletion(part, part.children, [subst]));
    });
  }

  #readSubstitution(subst: XmlElement): Substitution | undefined {
    if (this.#entries.runs.breaks(subst) || subst.children.some((part) => this.#isSlip(part)))
      return undefined;
    const standsAlone = (add: XmlElement): boolean =>
      isTei(soleContent(add), 'del') || this.#wording.circumstances(add).some(({ brief }) => brief);
    return readSubstitution(subst, standsAlone);
  }

  /** `old〈: new : newer〉` */
  #stages({ base, stages, rest }: Substitution, outermost: XmlElement): XmlContent {
    const wording = this.#wording;
    const { open, close } = this.#entries;
    const old = wording.quote(base);
    const explanation: Statement[] = [];
    const readings = stages.map(({ content, changes, restores }, index) => {
      const fields = { old: restores ? wording.quote(content) : old, new: wording.quote(content) };
      const replaced = {
        full: wording.say(index === 0 ? 'explain-replaced' : 'explain-replaced-again', fields),
      };
      const said = restores
        ? this.#statements('restored', changes, fields)
        : [replaced, ...this.#circumstances(changes)];
      explanation.push(...said);
      const remarks = briefly(said, ' ');
      // The restored words stand in the text already, with their ids and page breaks.
      const reading = restores ? sign(wording.wordsOf(content)) : this.show(content);
      return [sign(index === 0 ? open : ' ', remark(':'), ' '), reading, remarks && sign(remarks)];
    });
    const changes = stages.flatMap((stage) => stage.changes);
    const kind = stages.at(-1)?.restores ? 'restored' : 'deleted';
    const entry = this.#entries.create(
      changes,
      explanation,
      affected(kind, this.show(base)),
      readings,
      sign(close),
    );
    // The outermost element is annotated where it is met. Its parts have no display of their own.
    const parts = changes.filter((change) => change !== outermost);
    return [parts.reduce<XmlContent>((shown, part) => this.#annotate(part, shown), entry), this.show(rest)];
  }

  #questioned(element: XmlElement, shown: XmlElement): XmlContent {
    const person = this.#wording.personOf(element, this.#profile.edits['questioned-by']);
    if (!person) return shown;
    const full = this.#wording.say('explain-questioned', {
      ...person,
      old: this.#wording.quote(element.children),
    });
    const said = [{ brief: `${this.#wording.labels.questioned} ${person.sign}`, full }];
    return this.#entries.mark([shown], [element], said, (run) => [
      affected('questioned', run),
      this.#entries.bracketed(said, ' '),
    ]);
  }

  #statements(
    label: 'added' | 'added-in-space' | 'deleted' | 'restored',
    changes: readonly XmlElement[],
    fields: Parameters<Wording['say']>[1],
  ): Statement[] {
    const full = this.#wording.say(`explain-${label}`, fields);
    return [{ brief: this.#wording.labels[label], full }, ...this.#circumstances(changes)];
  }

  /** Those of all the elements that record one change, each said once. */
  #circumstances(changes: readonly XmlElement[]): Statement[] {
    const all = changes.flatMap((change) => this.#wording.circumstances(change));
    return [...new Map(all.map((statement) => [statement.full, statement])).values()];
  }
}
