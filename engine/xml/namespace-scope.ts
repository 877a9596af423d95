import { memoized } from './memoized.js';
import { interned, isName, isNcName, NO_NAMESPACES, NS, type Namespaces, type QName } from './names.js';
import type { WrittenAttribute } from './scanner.js';

/** The parts of a name between its colons; none if it is no name. */
const partsOf = memoized((lexical): readonly string[] =>
  isName(lexical) ? lexical.split(':').map(interned) : [],
);

/** The bindings in scope during parsing. It hands out one object for each name, which keeps trees small. */
export class NamespaceScope {
  readonly #elements = new Map<string, QName>();
  readonly #attributes = new Map<string, QName>();

  constructor(
    readonly namespaces: Namespaces = NO_NAMESPACES,
    private readonly fail: (message: string) => never,
  ) {}

  /** The scope inside an element with these declarations (Namespaces in XML 1.0, section 3). */
  enter(declarations: readonly WrittenAttribute[]): NamespaceScope {
    let namespaces: Map<string, string> | undefined;
    for (const { name, value: uri } of declarations) {
      const prefix = name.slice('xmlns:'.length);
      if (name !== 'xmlns' && !isNcName(prefix)) this.fail(`"${name}" is not a valid name`);
      if (prefix === 'xmlns' || uri === NS.xmlns || (prefix === 'xml') !== (uri === NS.xml)) {
        this.fail(`${name}="${uri}" rebinds a reserved prefix or namespace`);
      }
      if (prefix === 'xml' || uri === (this.namespaces.get(prefix) ?? (prefix ? undefined : ''))) continue;
      if (prefix && !uri) this.fail(`the prefix "${prefix}" is bound to an empty namespace`);
      namespaces ??= new Map(this.namespaces);
      if (uri) namespaces.set(interned(prefix), interned(uri));
      else namespaces.delete(prefix);
    }
    return namespaces ? new NamespaceScope(namespaces, this.fail) : this;
  }

  elementName(lexical: string): QName {
    return (
      this.#elements.get(lexical) ?? this.#resolve(lexical, this.namespaces.get('') ?? '', this.#elements)
    );
  }

  attributeName(lexical: string): QName {
    return this.#attributes.get(lexical) ?? this.#resolve(lexical, '', this.#attributes);
  }

  #resolve(lexical: string, unprefixed: string, known: Map<string, QName>): QName {
    const [first = '', second, extra] = partsOf(lexical);
    if (first === '' || second === '' || extra !== undefined) this.fail(`"${lexical}" is not a valid name`);
    let name: QName = { namespace: unprefixed, local: first, prefix: '' };
    if (second !== undefined) {
      const namespace = first === 'xml' ? NS.xml : this.namespaces.get(first);
      if (namespace === undefined) this.fail(`the prefix "${first}" is not bound to a namespace`);
      name = { namespace, local: second, prefix: first };
    }
    known.set(lexical, name);
    return name;
  }
}

export function isDeclaration(attributeName: string): boolean {
  return attributeName.startsWith('xmlns') && (attributeName.length === 5 || attributeName[5] === ':');
}
