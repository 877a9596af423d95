// libxml2 does not hand back the defaults that it applies. In a valid document, an element's declaration follows
// from its name and its parent's type (XML Schema 1.0, "Element Declarations Consistent"), so a walk finds them.
import {
  attributeOf,
  childElements,
  expandedName,
  qname,
  resolveName,
  rootElement,
  walk,
  withAttribute,
  withChildren,
  type QName,
  type XmlDocument,
  type XmlElement,
  type XmlNode,
} from '../../../../engine/index.js';
import type { SchemaSet } from './schema-set.js';
import { XSI } from './xml-schema.js';

export function withDefaults(source: XmlDocument, schemas: SchemaSet): XmlDocument {
  const components = new Components(schemas);
  const complete = (node: XmlNode, siblings: readonly Use[]): XmlNode => {
    if (node.kind !== 'element') return node;
    const local = siblings.find(
      ({ kind, name }) => kind === 'element' && expandedName(name) === expandedName(node.name),
    );
    const declaration = local?.declaration ?? components.global('element', node.name);
    const type =
      components.named('complexType', node, qname('type', XSI)) ??
      (declaration && components.typeOf(declaration));
    const uses = type ? components.usesOf(type) : [];
    const content =
      node.children.length > 0
        ? node.children.map((child) => complete(child, uses))
        : declaration && defaultOf(declaration);
    return uses.reduce(
      (element, { kind, name, value }) =>
        kind === 'attribute' ? withAttribute(element, name, attributeOf(element, name) ?? value) : element,
      withChildren(node, content),
    );
  };
  return components.hasDefaults
    ? withChildren(
        source,
        source.children.map((child) => complete(child, [])),
      )
    : source;
}

/** An element or attribute that a complex type allows. */
interface Use {
  readonly kind: string;
  readonly name: QName;
  readonly declaration: XmlElement;
  readonly value: string | undefined;
}

class Components {
  hasDefaults = false;
  readonly #globals = new Map<string, XmlElement>();
  readonly #names = new Map<XmlElement, QName>();
  readonly #uses = new Map<XmlElement, Use[]>();

  constructor(schemas: SchemaSet) {
    for (const { tree } of schemas.values()) {
      const schema = rootElement(tree);
      if (schema) this.#index(schema);
    }
  }

  global(kind: string, name: QName): XmlElement | undefined {
    return this.#globals.get(`${kind} ${expandedName(name)}`);
  }

  /** The global component that an attribute of `element` names. */
  named(kind: string, element: XmlElement, attribute: QName | string): XmlElement | undefined {
    const name = resolveName(attributeOf(element, attribute) ?? '', element.namespaces);
    return (
      name &&
      this.global(kind, {
        ...name,
        namespace: name.prefix ? name.namespace : (element.namespaces.get('') ?? ''),
      })
    );
  }

  typeOf(declaration: XmlElement): XmlElement | undefined {
    return childElements(declaration, 'complexType')[0] ?? this.named('complexType', declaration, 'type');
  }

  usesOf(particle: XmlElement): Use[] {
    const known = this.#uses.get(particle);
    if (known) return known;
    this.#uses.set(particle, []);
    const uses = childElements(particle).flatMap((child): Use[] => {
      const kind = child.name.local;
      const target = this.named(kind, child, 'ref') ?? child;
      if (kind !== 'element' && kind !== 'attribute') return this.usesOf(target);
      const name = this.#names.get(target);
      const value =
        attributeOf(child, 'use') === 'prohibited' ? undefined : (defaultOf(child) ?? defaultOf(target));
      return name ? [{ kind, name, declaration: target, value }] : [];
    });
    const base = this.named('complexType', particle, 'base');
    const isOverridden = (use: Use): boolean =>
      uses.some(({ kind, name }) => kind === use.kind && name.local === use.name.local);
    const all = [...uses, ...(base ? this.usesOf(base).filter((use) => !isOverridden(use)) : [])];
    this.#uses.set(particle, all);
    return all;
  }

  #index(schema: XmlElement): void {
    const target = attributeOf(schema, 'targetNamespace') ?? '';
    walk(schema, (node, ancestors) => {
      const local = node.kind === 'element' && attributeOf(node, 'name');
      if (node.kind === 'element' && defaultOf(node) !== undefined) this.hasDefaults = true;
      if (!local) return;
      const isGlobal = ancestors.length === 1;
      const form = attributeOf(node, 'form') ?? attributeOf(schema, `${node.name.local}FormDefault`);
      const name = qname(local, isGlobal || form === 'qualified' ? target : '');
      this.#names.set(node, name);
      if (isGlobal) this.#globals.set(`${node.name.local} ${expandedName(name)}`, node);
    });
  }
}

function defaultOf(declaration: XmlElement): string | undefined {
  return attributeOf(declaration, 'default') ?? attributeOf(declaration, 'fixed');
}
