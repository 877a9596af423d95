import { PeciaError } from '../../diagnostics/problem.js';
import { suggestFrom } from '../../diagnostics/suggest.js';
import { resolveName, type QName } from '../../xml/names.js';
import { attributeOf, childElements } from '../../xml/query.js';
import type { XmlElement } from '../../xml/tree.js';
import { XPROCSPEC, type Labelled, type Place } from '../scenario.js';

/** An element of an xprocspec file, with checked access to its attributes. */
export class SpecElement {
  readonly location: Place;

  constructor(
    readonly element: XmlElement,
    uri: string,
  ) {
    this.location = { ...element.location, uri };
  }

  get name(): string {
    return this.element.name.local;
  }

  /** The children in xprocspec's namespace, or those with the given name. */
  children(local?: string): SpecElement[] {
    return childElements(this.element, local)
      .filter(({ name }) => name.namespace === XPROCSPEC)
      .map((child) => new SpecElement(child, this.location.uri));
  }

  /** The child elements other than `x:documentation`. */
  get content(): XmlElement[] {
    return childElements(this.element).filter((child) => !this.documentation.includes(child));
  }

  get documentation(): XmlElement[] {
    return this.children('documentation').map(({ element }) => element);
  }

  get labelled(): Labelled {
    const pending = this.get('pending');
    return {
      label: this.get('label') ?? '',
      location: this.location,
      pending,
      focus: this.get('focus') !== undefined,
      xfail: this.get('xfail') !== undefined,
      documentation: this.documentation,
    };
  }

  get inTemporaryFolder(): boolean {
    return this.get('base-uri') === 'temp-dir';
  }

  get(attribute: string): string | undefined {
    return attributeOf(this.element, attribute);
  }

  require(attribute: string): string {
    return this.get(attribute) ?? this.fail(`x:${this.name} needs the attribute "${attribute}"`);
  }

  oneOf<Choice extends string>(attribute: string, choices: readonly Choice[]): Choice | undefined {
    const value = this.get(attribute);
    const choice = choices.find((each) => each === value?.trim());
    if (value === undefined || choice !== undefined) return choice;
    return this.fail(`x:${this.name} cannot have ${attribute}="${value}"`, suggestFrom(value, choices));
  }

  flag(attribute: string): boolean | undefined {
    const value = this.oneOf(attribute, ['true', 'false', '1', '0']);
    return value === undefined ? undefined : value === 'true' || value === '1';
  }

  wholeNumber(attribute: string): number | undefined {
    const value = this.get(attribute);
    if (value === undefined) return undefined;
    return /^\s*\d+\s*$/.test(value)
      ? Number(value)
      : this.fail(`${attribute}="${value}" is not a whole number`);
  }

  qname(text: string): QName {
    return (
      resolveName(text, this.element.namespaces) ??
      this.fail(`"${text}" is not a name, or its prefix is not declared`)
    );
  }

  fail(message: string, help?: string): never {
    throw new PeciaError({ code: 'invalid-spec', message, location: this.location, help });
  }
}
