// Earley's algorithm, which takes any context-free grammar, as Invisible XML requires.
import { stepError } from '../errors.js';
import { placeAfter } from './place.js';
import type { Rule, Term } from './rules.js';

/** An alternative of a rule, matched as far as `dot`. Only the first way to get there is kept. */
export interface Item {
  readonly rule: Rule;
  readonly terms: readonly Term[];
  readonly dot: number;
  /** Where its match began. */
  readonly origin: Column;
  /** The same alternative, one term earlier. */
  readonly previous?: Item;
  /** What the term before the dot matched: a complete item, or text. */
  readonly matched?: Item | string;
  /** Set if there was another way. */
  isAmbiguous?: boolean;
}

/** A place between two characters. It holds the items that wait there for a match of a rule. */
type Column = Map<Rule, Item[]>;

/** Gives an item whose one term matched the whole text by the rule `start`. Fails with `err:XC0205`. */
export function parse(start: Rule, text: string, uri: string | undefined): Item {
  const whole: Rule = {
    name: '',
    mark: '-',
    alternatives: [[{ kind: 'reference', rule: start, mark: start.mark }]],
  };
  let set = new ItemSet();
  set.predict(whole);
  set.close();
  let offset = 0;
  const fail = (found: string): never => {
    const expected = set.expected().join(', ') || 'the end of the text';
    const location = placeAfter(text.slice(0, offset), uri);
    throw stepError('XC0205', `the grammar expects ${expected} here, not ${found}`, { location });
  };
  for (const character of text) {
    set = set.scan(character) ?? fail(JSON.stringify(character));
    offset += character.length;
  }
  return set.items.find(({ rule, dot }) => rule === whole && dot === 1) ?? fail('the end of the text');
}

/** The items that end at one place. */
class ItemSet {
  readonly items: Item[] = [];
  readonly #column: Column = new Map();
  /** The items past their first term, by origin, alternative and dot. */
  readonly #known = new Map<Column, Map<readonly Term[], Item[]>>();
  /** The rules that matched nothing here. An item that comes to wait for one later has missed its completion. */
  readonly #empty = new Map<Rule, Item[]>();

  predict(rule: Rule): Item[] {
    const known = this.#column.get(rule);
    if (known) return known;
    const waiting: Item[] = [];
    this.#column.set(rule, waiting);
    for (const terms of rule.alternatives) this.items.push({ rule, terms, dot: 0, origin: this.#column });
    return waiting;
  }

  /** Adds all that follows without reading a character. The list grows while it is walked. */
  close(): void {
    for (const item of this.items) {
      const term = item.terms[item.dot];
      if (!term) this.#complete(item);
      else if (term.kind === 'insertion') this.#advance(item, term.text);
      else if (term.kind === 'reference') {
        this.predict(term.rule).push(item);
        for (const empty of this.#empty.get(term.rule) ?? []) this.#advance(item, empty);
      }
    }
  }

  /** The set after a character, unless nothing can take it. */
  scan(character: string): ItemSet | undefined {
    const next = new ItemSet();
    for (const item of this.items) {
      const term = item.terms[item.dot];
      if (term?.kind === 'character' && term.matches.test(character)) next.#advance(item, character);
    }
    next.close();
    return next.items.length > 0 ? next : undefined;
  }

  expected(): string[] {
    const terms = this.items.map(({ terms, dot }) => terms[dot]);
    return [...new Set(terms.flatMap((term) => (term?.kind === 'character' ? term.label : [])))];
  }

  #complete(item: Item): void {
    const { rule, origin } = item;
    if (origin === this.#column) this.#empty.set(rule, [...(this.#empty.get(rule) ?? []), item]);
    for (const waiting of origin.get(rule) ?? []) this.#advance(waiting, item);
  }

  #advance(previous: Item, matched: Item | string): void {
    const { rule, terms, origin } = previous;
    const dot = previous.dot + 1;
    const byTerms = this.#known.get(origin) ?? new Map<readonly Term[], Item[]>();
    const byDot = byTerms.get(terms) ?? [];
    this.#known.set(origin, byTerms.set(terms, byDot));
    const known = byDot[dot];
    if (known) known.isAmbiguous = true;
    else {
      const item = { rule, terms, dot, origin, previous, matched };
      byDot[dot] = item;
      this.items.push(item);
    }
  }
}
