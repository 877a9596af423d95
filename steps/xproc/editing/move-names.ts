import {
  lexicalName,
  rewrite,
  sameName,
  type Namespaces,
  type QName,
  type XmlDocument,
} from '../../../engine/index.js';
import { stepError } from '../errors.js';

/** Gives the new namespace for an old one; the empty string stands for none. */
export type Move = (namespace: string) => string;

export interface Moves {
  readonly elements: Move;
  readonly attributes: Move;
  /** The code of the error that two attributes of an element end up with one name. */
  readonly clash: string;
}

/** Moves names to other namespaces. A binding follows its namespace, unless a name that stays still needs it. */
export function moveNames(tree: XmlDocument, { elements, attributes, clash }: Moves): XmlDocument {
  const moved = (name: QName, move: Move): QName => {
    const namespace = move(name.namespace);
    return namespace === name.namespace
      ? name
      : { namespace, local: name.local, prefix: namespace && name.prefix };
  };
  const moveBindings = (namespaces: Namespaces): Namespaces =>
    new Map(
      [...namespaces]
        .map(
          ([prefix, uri]) =>
            [prefix, elements(uri) === uri && prefix ? attributes(uri) : elements(uri)] as const,
        )
        .filter(([, uri]) => uri !== ''),
    );
  const scopes = new Map<Namespaces, Namespaces>();

  return rewrite(tree, {
    '*'(element, visit) {
      const scope = scopes.get(element.namespaces) ?? moveBindings(element.namespaces);
      scopes.set(element.namespaces, scope);
      const name = moved(element.name, elements);
      const renamed = element.attributes.map((attribute) => ({
        ...attribute,
        name: moved(attribute.name, attributes),
      }));
      const twice = renamed.find((a, index) => renamed.findIndex((b) => sameName(a.name, b.name)) < index);
      if (twice) {
        const message = `<${lexicalName(name)}> would have two attributes named "${twice.name.local}"`;
        throw stepError(clash, message, {
          location: element.location,
          help: 'delete or rename one of them first',
        });
      }
      return { ...visit.copy(element), name, attributes: renamed, namespaces: bindingsFor(name, scope) };
    },
  });
}

/** The bindings with the one that an element's own name needs. */
export function bindingsFor({ prefix, namespace }: QName, namespaces: Namespaces): Namespaces {
  if ((namespaces.get(prefix) ?? '') === namespace) return namespaces;
  const others = [...namespaces].filter(([bound]) => bound !== prefix);
  return new Map(namespace ? [...others, [prefix, namespace]] : others);
}
