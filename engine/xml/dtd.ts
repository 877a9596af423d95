import { limits } from '../diagnostics/limits.js';
import { readTextDeclaration, type Declaration } from './prolog.js';
import { characterOf } from './references.js';
import type { WrittenAttribute } from './scanner.js';
import type { UnparsedEntity } from './tree.js';

/** Reads an external entity. Gives undefined for one that is out of reach, such as a web address. */
export type EntityReader = (systemId: string, baseUri: string | undefined) => ExternalText | undefined;

export interface ExternalText {
  readonly text: string;
  readonly uri: string | undefined;
}

/** The text of an entity. Unless it is a file of its own, `uri` is the file that declares it. */
export interface Replacement extends ExternalText {
  readonly isFile?: boolean;
}

interface ExternalEntity {
  readonly systemId: string;
  readonly publicId?: string;
  /** Declared with `NDATA`: an image or the like, which attributes name. */
  readonly isUnparsed?: boolean;
  /** The file that declares it. */
  readonly uri: string | undefined;
}

export type Entity = ExternalText | ExternalEntity;

interface AttributeDeclaration {
  readonly tokenized: boolean;
  readonly fallback?: string;
}

/** What a parser that does not validate takes from a DTD: entities and attribute defaults (XML 1.0, section 5.1). */
export class Dtd {
  /** External parts that could not be read; they may explain an unknown entity. */
  readonly unread: string[] = [];
  readonly #general = new Map<string, Entity>();
  readonly #declaredInside = new Set<string>();
  readonly #parameters = new Map<string, Entity>();
  readonly #attributes = new Map<string, Map<string, AttributeDeclaration>>();
  readonly #open: string[] = [];
  #expanded = 0;

  constructor(
    private readonly declaration: Declaration | undefined,
    private readonly read: EntityReader | undefined,
    private readonly fail: (message: string, code?: string, help?: string) => never,
  ) {}

  // Of two declarations of a name, the first counts (sections 3.3 and 4.2).

  declareEntity(name: string, entity: Entity, inInternalSubset: boolean): void {
    if (!this.#general.has(name)) this.#general.set(name, entity);
    if (inInternalSubset) this.#declaredInside.add(name);
  }

  declareParameter(name: string, entity: Entity): void {
    if (!this.#parameters.has(name)) this.#parameters.set(name, entity);
  }

  declareAttribute(element: string, name: string, declaration: AttributeDeclaration): void {
    const declared = this.#attributes.get(element) ?? new Map<string, AttributeDeclaration>();
    this.#attributes.set(element, declared);
    if (!declared.has(name)) declared.set(name, declaration);
  }

  declares(entity: string): boolean {
    return this.#general.has(entity);
  }

  unparsedEntities(): UnparsedEntity[] {
    return [...this.#general].flatMap(([name, entity]) => {
      if ('text' in entity || !entity.isUnparsed) return [];
      const { systemId, publicId, uri } = entity;
      return { name, uri: URL.canParse(systemId, uri) ? new URL(systemId, uri).href : systemId, publicId };
    });
  }

  /** Runs `use` on the replacement text of a general entity, guarding against loops and runaway growth. */
  expand<Result>(name: string, use: (replacement: Replacement) => Result): Result {
    const entity = this.#general.get(name) ?? this.fail(`the entity "&${name};" is not declared`);
    if (this.declaration?.isStandalone && !this.#declaredInside.has(name)) {
      const message = `the entity "&${name};" is declared outside this document, which says standalone="yes"`;
      this.fail(message, undefined, 'write standalone="no"');
    }
    if ('isUnparsed' in entity && entity.isUnparsed) {
      this.fail(`"&${name};" is declared with NDATA, so only an attribute can name it, without "&" and ";"`);
    }
    const replacement = this.textOf(entity);
    if (!replacement)
      this.fail(
        `the file "${this.unread.at(-1) ?? ''}" of "&${name};" cannot be read: it must exist in the project or among its sources`,
      );
    return this.#within(`&${name};`, replacement, use);
  }

  /** The replacement text of an entity as it reads in an attribute value. */
  expandInAttribute(name: string): string {
    return this.expand(name, ({ text, isFile }) => {
      if (isFile) this.fail(`"&${name};" stands for a file, which an attribute value cannot hold`);
      return this.attributeValue(text);
    });
  }

  /** Section 3.3.3. */
  attributeValue(text: string): string {
    return text.replace(/[\t\n\r<]|&(?:([^\s;&]+);)?/g, (found, name?: string) => {
      if (found === '<' || found === '&') this.fail(`an entity puts "${found}" into an attribute value`);
      if (name === undefined) return ' ';
      const character = characterOf(name);
      if (character === undefined && name.startsWith('#')) this.fail(`"${found}" is not a character`);
      return character ?? this.expandInAttribute(name);
    });
  }

  /** Like `expand`, for a parameter entity. Gives undefined for one that is unknown or out of reach. */
  withParameter<Result>(name: string, use: (part: Replacement) => Result): Result | undefined {
    const entity = this.#parameters.get(name);
    const part = entity && this.textOf(entity);
    return part && this.#within(`%${name};`, part, use);
  }

  textOf(entity: Entity): Replacement | undefined {
    if ('text' in entity) return entity;
    const file = this.read?.(entity.systemId, entity.uri);
    if (!file) {
      this.unread.push(entity.systemId);
      return undefined;
    }
    const { version = '1.0', end = 0 } = readTextDeclaration(file.text) ?? {};
    if (version === '1.1' && this.declaration?.version !== version) {
      this.fail(`"${entity.systemId}" is XML 1.1, which a document of XML 1.0 cannot include`);
    }
    return { text: file.text.slice(end), uri: file.uri, isFile: true };
  }

  /** Adds declared defaults to the attributes of an element, and trims those that are not CDATA. */
  complete(element: string, written: readonly WrittenAttribute[]): readonly WrittenAttribute[] {
    const declared = this.#attributes.get(element);
    if (!declared) return written;
    const attributes = new Map(written.map(({ name, value }) => [name, value]));
    for (const [name, { tokenized, fallback }] of declared) {
      if (!attributes.has(name) && fallback !== undefined) this.#charge(fallback.length + name.length);
      const value = attributes.get(name) ?? fallback;
      if (value !== undefined)
        attributes.set(name, tokenized ? value.replace(/ +/g, ' ').replace(/^ | $/g, '') : value);
    }
    return [...attributes].map(([name, value]) => ({ name, value }));
  }

  #within<Result>(reference: string, part: Replacement, use: (part: Replacement) => Result): Result {
    if (this.#open.includes(reference)) this.fail(`the entity "${reference}" refers to itself`);
    if (this.#open.length >= limits.includeDepth) {
      this.fail(`entities are nested more than ${limits.includeDepth} deep`, 'limit-exceeded');
    }
    // An expansion costs time even when it is empty.
    this.#charge(Math.max(part.text.length, 10));
    this.#open.push(reference);
    const result = use(part);
    this.#open.pop();
    return result;
  }

  #charge(characters: number): void {
    this.#expanded += characters;
    if (this.#expanded > limits.entityExpansion) {
      this.fail(`entities expand to more than ${limits.entityExpansion} characters`, 'limit-exceeded');
    }
  }
}
