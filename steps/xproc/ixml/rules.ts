// Turns the XML form of a grammar into plain productions: groups, options and repetitions become hidden rules.
import { attributeOf, childElements, type XmlElement } from '../../../engine/index.js';
import { stepError } from '../errors.js';

/** `^` makes an element, `@` an attribute, and `-` leaves only the content. */
export type Mark = '^' | '@' | '-';

export interface Rule {
  readonly name: string;
  readonly mark: Mark;
  readonly alternatives: (readonly Term[])[];
}

export interface Reference {
  readonly kind: 'reference';
  readonly rule: Rule;
  readonly mark: Mark;
}

export type Term =
  | Reference
  | {
      readonly kind: 'character';
      readonly matches: RegExp;
      readonly isHidden: boolean;
      readonly label: string;
    }
  | { readonly kind: 'insertion'; readonly text: string };

/** Gives the first rule, from which the others are reached. */
export function compileGrammar(grammar: XmlElement): Rule {
  const rules = new Map<string, Rule>();
  const definitions = childElements(grammar, 'rule').map((element) => {
    const name = attributeOf(element, 'name') ?? refuse('a rule has no name', element);
    if (rules.has(name)) refuse(`there are two rules for "${name}"`, element);
    const rule: Rule = { name, mark: markOf(element) ?? '^', alternatives: [] };
    rules.set(name, rule);
    return { element, rule };
  });
  for (const { element, rule } of definitions) {
    rule.alternatives.push(...new RuleCompiler(rules, element).alternativesOf(element));
  }
  return definitions[0]?.rule ?? refuse('it has no rule', grammar);
}

class RuleCompiler {
  constructor(
    private readonly rules: ReadonlyMap<string, Rule>,
    /** The rule that a fault is reported at. */
    private readonly place: XmlElement,
  ) {}

  alternativesOf(parent: XmlElement): Term[][] {
    return childElements(parent, 'alt').map((alternative) => this.#termsIn(alternative));
  }

  #termsIn(parent: XmlElement): Term[] {
    return childElements(parent)
      .filter(({ name }) => name.local !== 'comment' && name.local !== 'sep')
      .flatMap((element) => this.#termsOf(element));
  }

  #termsOf(element: XmlElement): Term[] {
    const isHidden = attributeOf(element, 'tmark') === '-';
    switch (element.name.local) {
      case 'nonterminal': {
        const name = attributeOf(element, 'name') ?? '';
        const rule = this.rules.get(name) ?? refuse(`there is no rule for "${name}"`, this.place);
        return [{ kind: 'reference', rule, mark: markOf(element) ?? rule.mark }];
      }
      case 'literal':
        return Array.from(this.#textOf(element), (character) => {
          const matches = new RegExp(escaped(character), 'u');
          return { kind: 'character', matches, isHidden, label: JSON.stringify(character) };
        });
      case 'inclusion':
      case 'exclusion':
        return [{ kind: 'character', isHidden, ...this.#setOf(element) }];
      case 'insertion':
        return [{ kind: 'insertion', text: this.#textOf(element) }];
      case 'alts':
        return [hidden(this.alternativesOf(element))];
      case 'option':
        return [hidden([[], this.#termsIn(element)])];
      case 'repeat1':
        return [this.#repetitionOf(element)];
      case 'repeat0':
        return [hidden([[], [this.#repetitionOf(element)]])];
      default:
        return refuse(`<${element.name.local}> is no part of a grammar`, this.place);
    }
  }

  /** It recurs on the left, which the parser does in linear time. */
  #repetitionOf(element: XmlElement): Reference {
    const item = this.#termsIn(element);
    const separator = childElements(element, 'sep').flatMap((sep) => this.#termsIn(sep));
    const repetition = hidden([item]);
    repetition.rule.alternatives.push([repetition, ...separator, ...item]);
    return repetition;
  }

  #setOf(set: XmlElement): { matches: RegExp; label: string } {
    const members = childElements(set, 'member').map((member) => {
      const [code, from, to] = ['code', 'from', 'to'].map((name) => attributeOf(member, name));
      if (code !== undefined) return { source: `\\p{gc=${/^\w+$/.test(code) ? code : ''}}`, label: code };
      if (from === undefined || to === undefined) {
        const text = this.#textOf(member);
        return { source: Array.from(text, escaped).join(''), label: JSON.stringify(text) };
      }
      const ends = [from, to].map((end) => this.#endOfRange(end));
      return { source: ends.map(escaped).join('-'), label: ends.map((end) => JSON.stringify(end)).join('-') };
    });
    const isExclusion = set.name.local === 'exclusion';
    const label = `${isExclusion ? '~' : ''}[${members.map((member) => member.label).join('; ')}]`;
    try {
      return {
        matches: new RegExp(
          `[${isExclusion ? '^' : ''}${members.map(({ source }) => source).join('')}]`,
          'u',
        ),
        label,
      };
    } catch {
      return refuse(`${label} has an unknown class, or a range that runs backwards`, this.place);
    }
  }

  #endOfRange(end: string): string {
    if (Array.from(end).length === 1) return end;
    return end.startsWith('#')
      ? this.#fromHex(end.slice(1))
      : refuse(`"${end}" is not one character`, this.place);
  }

  #textOf(element: XmlElement): string {
    return attributeOf(element, 'string') ?? this.#fromHex(attributeOf(element, 'hex') ?? '');
  }

  #fromHex(hex: string): string {
    const code = /^[0-9a-f]+$/i.test(hex) ? parseInt(hex, 16) : Infinity;
    const character = code <= 0x10ffff ? String.fromCodePoint(code) : undefined;
    if (character !== undefined && !/[\p{Cs}\p{Noncharacter_Code_Point}]/u.test(character)) return character;
    return refuse(`#${hex} is no character`, this.place);
  }
}

function hidden(alternatives: (readonly Term[])[]): Reference {
  return { kind: 'reference', rule: { name: '', mark: '-', alternatives }, mark: '-' };
}

function markOf(element: XmlElement): Mark | undefined {
  return (['^', '@', '-'] as const).find((mark) => mark === attributeOf(element, 'mark'));
}

function escaped(character: string): string {
  return `\\u{${character.codePointAt(0)?.toString(16) ?? ''}}`;
}

function refuse(fault: string, { location }: XmlElement): never {
  throw stepError('XC0212', `the grammar cannot be used: ${fault}`, { location });
}
