import {
  attributeOf,
  createDocument,
  normalizeSpace,
  textOf,
  tokensOf,
  type QName,
  type XmlContent,
  type XmlElement,
} from '../../../engine/index.js';
import { fillIn, termsFor, type Fields } from '../../labels/labels.js';
import { siglumOf } from '../../pointers/names.js';
import { settleBreaks } from '../../text/breaks.js';
import { plainLine } from '../../text/plain-text.js';
import { settleSpacing } from '../../text/spacing.js';
import { tei } from '../../tei.js';
import { InlineEdits } from '../inline.js';
import type { Interventions } from '../interventions.js';
import { normalizeCharacters } from '../characters.js';
import type { Warn } from '../../warn.js';
import type { Profile } from '../../profile/schema.js';
import type { Label, Labels } from '../../labels/changes.js';

/** Something said about a change: briefly for the apparatus, and in full for its explanation. */
export interface Statement {
  readonly brief?: string;
  readonly full: string;
}

export interface Person {
  readonly sign: string;
  readonly name: string;
}

const LONGEST_QUOTATION = 80;

/** Puts what a document says about its changes into the words of the profile. */
export class Wording {
  readonly labels: Labels;
  readonly #profile: Profile;
  readonly #interventions: Interventions;
  readonly #edits: InlineEdits;
  readonly #warn: Warn;
  readonly #persons: Map<string, Person>;
  readonly #declared = new Map<string, Person>();

  constructor(profile: Profile, interventions: Interventions, warn: Warn) {
    this.labels = termsFor(profile).changes;
    this.#profile = profile;
    this.#interventions = interventions;
    this.#edits = new InlineEdits(profile, interventions, { state: 'last' });
    this.#warn = warn;
    this.#persons = new Map(profile.apparatus.persons);
  }

  say(label: Label, fields: Fields = {}): string {
    return fillIn(this.labels[label], fields);
  }

  /** The words of a passage as they read in the end. */
  wordsOf(content: XmlContent): string {
    const passage = tei('seg', [], content);
    const normalized = normalizeCharacters(createDocument(passage), this.#profile);
    if (passage.children.every((node) => node.kind === 'text')) return normalizeSpace(textOf(normalized));
    return plainLine(settleSpacing(settleBreaks(this.#edits.apply(normalized), this.#profile)));
  }

  /** The same, short enough for a tooltip. */
  quote(content: XmlContent): string {
    const words = this.wordsOf(content);
    if (words.length <= LONGEST_QUOTATION) return words;
    return `${words.slice(0, LONGEST_QUOTATION).replace(/ [^ ]*$|[\uD800-\uDBFF]$/, '')} …`;
  }

  isUndone(change: XmlElement): boolean {
    return this.#interventions.isUndone(change);
  }

  /** Who proposed, accepted or rejected a change, in whose hand it is, and whether it was undone. */
  circumstances(change: XmlElement): Statement[] {
    const { edits } = this.#profile;
    const statements: Statement[] = [];
    if (this.isUndone(change)) {
      statements.push({ brief: this.labels.undone, full: this.say('explain-undone') });
    }
    for (const role of ['proposed', 'accepted', 'rejected'] as const) {
      const person = this.personOf(change, edits[`${role}-by`]);
      if (person)
        statements.push({
          brief: `${this.labels[role]} ${person.sign}`,
          full: this.say(`explain-${role}`, person),
        });
    }
    const hand = attributeOf(change, 'hand');
    if (hand) statements.push({ full: this.say('explain-hand', { name: this.declared(hand).name }) });
    return statements;
  }

  /** The person or persons that an attribute names. */
  personOf(element: XmlElement, attribute: QName | null | undefined): Person | undefined {
    const persons = tokensOf(attribute ? attributeOf(element, attribute) : undefined).map((pointer) => {
      const id = pointer.replace(/^#/, '');
      const person = this.#persons.get(id) ?? this.declared(pointer);
      if (!this.#persons.has(id) && person.name === id) {
        this.#warn({
          code: 'unknown-person',
          message: `"${pointer}" is not declared, so the apparatus shows it as it is written`,
          location: element.location,
          help: 'list it under apparatus.persons in the profile, or declare it in the header',
        });
      }
      this.#persons.set(id, person);
      return person;
    });
    const list = (part: keyof Person): string => persons.map((person) => person[part]).join(', ');
    return persons.length > 0 ? { sign: list('sign'), name: list('name') } : undefined;
  }

  /** A hand, person or witness as the document declares it. Failing that, its id stands for it. */
  declared(pointer: string): Person {
    const person = this.#declared.get(pointer) ?? this.#lookUp(pointer.replace(/^.*#/, ''));
    this.#declared.set(pointer, person);
    return person;
  }

  #lookUp(id: string): Person {
    const declaration = this.#interventions.pointers.find(id);
    if (!declaration) return { sign: id, name: id };
    const sign = siglumOf(declaration, id);
    return { sign, name: normalizeSpace(textOf(declaration)) || sign };
  }
}
