import { PeciaError, type Location, type Problem } from '../../diagnostics/problem.js';
import { baseUriWithin } from '../../model/base-uri.js';
import {
  parseTemplate,
  type Expression,
  type Functions,
  type StaticContext,
  type Template,
} from '../../model/expression.js';

import { isNcName, lexicalName, NS, resolveName, type QName } from '../../xml/names.js';
import { attributeOf, childElements, textOf } from '../../xml/query.js';
import type { XmlElement } from '../../xml/tree.js';
import { normalizeSpace } from '../../xml/whitespace.js';

/** What an element can know about itself only from the files around it. */
export interface Surroundings {
  /** Whether its `use-when` lets the element be part of the pipeline. */
  includes(element: PipelineElement): boolean;
  hasStep(type: QName, from: PipelineElement): boolean;
  functionsAt(element: PipelineElement): Functions | undefined;
}

/** XProc's elements that belong to a step without being one. */
const PARTS = new Set(
  `library import import-functions input output option with-input with-option run-input run-option pipe
   document inline empty variable when otherwise catch finally documentation pipeinfo`.split(/\s+/),
);

/** An element of a pipeline file, with its place in the file and typed access to its attributes. */
export class PipelineElement {
  /** The local name of an element in the XProc namespace; empty for any other. */
  readonly kind: string;
  readonly baseUri: string | undefined;
  /** In a file that was upgraded from XProc 1.0: the version that its author asked for here. */
  readonly upgradedFrom: number | undefined;
  #elements: readonly PipelineElement[] | undefined;

  constructor(
    readonly xml: XmlElement,
    private readonly surroundings: Surroundings,
    outerBaseUri: string | undefined,
    readonly parent?: PipelineElement,
  ) {
    this.kind = xml.name.namespace === NS.p ? xml.name.local : '';
    this.baseUri = baseUriWithin(xml, outerBaseUri);
    const version = this.extension('upgraded-from');
    this.upgradedFrom = version === undefined ? parent?.upgradedFrom : Number(version);
  }

  /** Its name as it is written. */
  get tag(): string {
    return lexicalName(this.xml.name);
  }

  get location(): Location | undefined {
    return this.xml.location;
  }

  get context(): StaticContext {
    const { baseUri, location } = this;
    const hasStep = (type: QName): boolean => this.surroundings.hasStep(type, this);
    return {
      namespaces: this.xml.namespaces,
      baseUri,
      location,
      hasStep,
      functions: this.surroundings.functionsAt(this),
      isXProc1: this.upgradedFrom !== undefined,
    };
  }

  /** All child elements, also those that `use-when` leaves out. */
  get elements(): readonly PipelineElement[] {
    return (this.#elements ??= childElements(this.xml).map(
      (child) => new PipelineElement(child, this.surroundings, this.baseUri, this),
    ));
  }

  get isIncluded(): boolean {
    return this.surroundings.includes(this);
  }

  /** Whether, as a child of a subpipeline, it would be a step. */
  get isStep(): boolean {
    return !PARTS.has(this.kind) && this.kind !== 'declare-step';
  }

  /** The text of its first `p:documentation`. */
  get description(): string | undefined {
    const documentation = this.elements.find(({ kind }) => kind === 'documentation');
    return documentation && normalizeSpace(textOf(documentation.xml));
  }

  /** The element itself and those around it, from the inside out. */
  get lineage(): PipelineElement[] {
    return [this, ...(this.parent?.lineage ?? [])];
  }

  /** The declarations and the library that it is or is in, from the outside in. One that is quoted is none. */
  get scopes(): PipelineElement[] {
    const outer = this.parent?.scopes ?? [];
    const isScope = (this.kind === 'declare-step' || this.kind === 'library') && outer.at(-1) === this.parent;
    return isScope ? [...outer, this] : outer;
  }

  /** The child elements that are part of the pipeline, or those of the given kinds. */
  children(...kinds: string[]): PipelineElement[] {
    const isWanted = (kind: string): boolean =>
      kinds.length > 0 ? kinds.includes(kind) : kind !== 'documentation' && kind !== 'pipeinfo';
    return this.elements.filter((child) => isWanted(child.kind) && child.isIncluded);
  }

  attribute(name: string): string | undefined {
    return attributeOf(this.xml, name);
  }

  /** An attribute such as `use-when`, which is written `p:use-when` outside the XProc namespace. */
  common(local: string): string | undefined {
    return attributeOf(this.xml, { namespace: this.kind ? '' : NS.p, local, prefix: '' });
  }

  /** One of pecia's extension attributes. */
  extension(local: string): string | undefined {
    return attributeOf(this.xml, { namespace: NS.pecia, local, prefix: '' });
  }

  required(name: string): string {
    return this.attribute(name) ?? this.fail('err:XS0038', `${this.tag} needs the attribute "${name}"`);
  }

  boolean(name: string): boolean | undefined {
    const value = this.attribute(name);
    if (value === undefined) return undefined;
    const word = normalizeSpace(value);
    if (!/^(true|false|1|0)$/.test(word)) this.refuse(name, value, '"true" or "false"');
    return word === 'true' || word === '1';
  }

  ncName(name: string, code?: string): string | undefined {
    const value = this.attribute(name);
    if (value === undefined) return undefined;
    const word = normalizeSpace(value);
    return isNcName(word) ? word : this.refuse(name, value, 'a name without blanks or colons', code);
  }

  /** A required attribute that holds an EQName. */
  qName(name: string, unboundPrefixCode = 'err:XS0077'): QName {
    const value = normalizeSpace(this.required(name));
    const resolved = resolveName(value, this.xml.namespaces);
    if (resolved) return resolved;
    const [prefix = '', ...rest] = value.split(':');
    if (rest.length !== 1 || ![prefix, ...rest].every(isNcName)) this.refuse(name, value, 'a name');
    return this.fail(
      unboundPrefixCode,
      `the prefix of "${value}" is not bound to a namespace`,
      `declare it with xmlns:${prefix}="…"`,
    );
  }

  expression(name: string): Expression | undefined {
    return this.attribute(name) === undefined ? undefined : this.requiredExpression(name);
  }

  requiredExpression(name: string): Expression {
    return { ...this.context, source: this.required(name), written: this.extension(`written-${name}`) };
  }

  template(text: string): Template {
    return this.blame(() => parseTemplate(text, this.context));
  }

  /** Fails because an attribute's value is not of its type. */
  refuse(attribute: string, value: string, expected: string, code = 'err:XS0077'): never {
    return this.fail(code, `the attribute "${attribute}" of ${this.tag} must be ${expected}, not "${value}"`);
  }

  fail(code: string, message: string, help?: string): never {
    throw new PeciaError(this.#placed({ code, message, help }));
  }

  /** Does some work whose problems, unless they name another place, are this element's. */
  blame<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      throw error instanceof PeciaError ? new PeciaError(this.#placed(error.problem), error.others) : error;
    }
  }

  #placed(problem: Problem): Problem {
    const step = this.lineage.find(({ kind }) => !PARTS.has(kind));
    return {
      ...problem,
      location: problem.location ?? this.location,
      step:
        problem.step ?? (step && { type: step.tag, name: step.attribute('name'), location: step.location }),
    };
  }
}
