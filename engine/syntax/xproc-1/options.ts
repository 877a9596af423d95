import { mentionedVariables } from '../../model/expression.js';
import { withAttribute } from '../../xml/build.js';
import { expandedName, type QName } from '../../xml/names.js';
import { attributeOf } from '../../xml/query.js';
import type { XmlElement } from '../../xml/tree.js';
import { upgradeAssignment } from './assignments.js';
import {
  asTemplate,
  childrenOf,
  commonName,
  kindOf,
  nameIn,
  renamed,
  standIn,
  withAttributes,
  withExpression,
} from './elements.js';
import { raise, untyped } from './expressions.js';
import { SPLIT_NAMES } from './names.js';
import type { Scope } from './scope.js';

/** The options of one call. A value that another expression needs moves into a variable before the step. */
export class CallOptions {
  readonly variables: XmlElement[] = [];
  readonly #shortcuts = new Map<string, string>();
  readonly #long = new Map<string, XmlElement>();
  readonly #duplicates: XmlElement[] = [];
  /** The variable that holds an option's value, by the option's expanded name. */
  readonly #held = new Map<string, string>();

  constructor(
    private readonly step: XmlElement,
    private readonly scope: Scope,
    optionTypes?: ReadonlyMap<string, string>,
  ) {
    for (const { name, value } of step.attributes) {
      if (this.#isShortcut(name)) this.#shortcuts.set(name.local, value);
    }
    for (const option of childrenOf(step, 'with-option')) {
      const name = nameIn(option);
      const type = name && optionTypes?.get(expandedName(name));
      const upgraded = this.seeingEarlierOptions(upgradeAssignment(option, scope, type));
      if (!name || this.#long.has(expandedName(name))) this.#duplicates.push(upgraded);
      else this.#long.set(expandedName(name), upgraded);
    }
    const [option, stem] = SPLIT_NAMES.get(kindOf(step)) ?? [];
    if (option && stem) this.#joinName(option, `${stem}-prefix`, `${stem}-namespace`);
  }

  /** The call with these options in place of those that were written. */
  applyTo(call: XmlElement): XmlElement {
    const attributes = call.attributes.flatMap((attribute) => {
      if (!this.#isShortcut(attribute.name)) return attribute;
      return this.#shortcuts.has(attribute.name.local)
        ? { ...attribute, value: asTemplate(attribute.value) }
        : [];
    });
    return { ...call, attributes, children: [...call.children, ...this.#long.values(), ...this.#duplicates] };
  }

  /** Calabash lets an expression read the options that are set before it on the same step. */
  seeingEarlierOptions(assignment: XmlElement): XmlElement {
    const source = attributeOf(assignment, 'select');
    if (source === undefined) return assignment;
    const mentioned = new Set(mentionedVariables({ source, namespaces: assignment.namespaces }));
    const clauses = [...mentioned]
      .filter((name) => this.#has(name))
      .map((name) => `$${name} := ${this.#valueOf(name)}`);
    return clauses.length > 0
      ? withExpression(assignment, 'select', `let ${clauses.join(', ')} return ${source}`)
      : assignment;
  }

  /** Evaluates an assignment before the step, and gives the name of the variable that holds its value. */
  hold(assignment: XmlElement): string {
    const name = this.scope.freshName();
    const condition =
      attributeOf(assignment, 'use-when') ?? attributeOf(this.step, commonName(this.step, 'use-when'));
    this.variables.push(withAttributes(renamed(assignment, 'variable'), { name, 'use-when': condition }));
    return name;
  }

  #isShortcut({ namespace, local }: QName): boolean {
    const reserved = kindOf(this.step) ? ['name', 'use-when', 'depends', 'message'] : ['name'];
    return namespace === '' && !reserved.includes(local);
  }

  #has(name: string): boolean {
    return this.#long.has(name) || this.#shortcuts.has(name);
  }

  #valueOf(name: string): string {
    const option = this.#long.get(name);
    if (!option) return untyped(this.#shortcuts.get(name) ?? '');
    const variable = this.#held.get(name) ?? this.hold(option);
    this.#held.set(name, variable);
    this.#long.set(name, { ...withAttribute(option, 'select', `$${variable}`), children: [] });
    return `$${variable}`;
  }

  #joinName(...parts: [name: string, prefix: string, namespace: string]): void {
    if (!this.#has(parts[0]) || !parts.slice(1).some((part) => this.#has(part))) return;
    const hasNamespace = this.#has(parts[2]);
    const [local = '', prefix = '', namespace = ''] = parts.map((part) => this.#valueOf(part));
    for (const part of parts) {
      this.#long.delete(part);
      this.#shortcuts.delete(part);
    }
    const name = `QName(${namespace}, string-join((${prefix}[. != ''], ${local}), ':'))`;
    const refusal = raise(
      'XD0034',
      `${parts[1]} needs a ${parts[2]}, and that needs a ${parts[0]} without a prefix`,
    );
    const select = hasNamespace ? `if (contains(${local}, ':')) then ${refusal} else ${name}` : refusal;
    this.#long.set(parts[0], standIn(this.step, 'with-option', { name: parts[0], select }));
  }
}
