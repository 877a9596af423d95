import type { Declaration } from '../../model/pipeline.js';
import type { Sequence } from '../../model/values.js';
import { expandedName, resolveName } from '../../xml/names.js';
import { normalizeSpace } from '../../xml/whitespace.js';
import { PipelineElement } from './element.js';
import type { PipelineFiles } from './files.js';

// Which step types and static options can be seen from where (XProc 3.1, "Scoping of Names").
// A name is compared before `use-when` is asked, so that looking for one name evaluates no other's condition.

/** A step type or static option: the element that declares it, or what a module in another syntax offers. */
export interface Visible<Foreign> {
  /** Its expanded name. */
  readonly name: string;
  readonly source: PipelineElement | Foreign;
}

export type VisibleType = Visible<Declaration>;

export type VisibleOption = Visible<Sequence>;

type Filter = (name: string, element?: PipelineElement) => boolean;

const ALL: Filter = () => true;

export class Visibility {
  constructor(private readonly files: PipelineFiles) {}

  /** The step types that can be called at an element. One that is reached on several ways is listed once. */
  typesAt(element: PipelineElement, wanted = ALL): VisibleType[] {
    const { scopes } = element;
    const [root] = scopes;
    const seen = new Set<PipelineElement>();
    return distinct([
      ...(root?.kind === 'declare-step' ? named(root, 'type', wanted) : []),
      ...scopes.flatMap((scope) => scope.elements).flatMap((child) => this.#typesOf(child, wanted, seen)),
    ]);
  }

  /** The step types that importing a file makes visible. */
  exportedTypes(root: PipelineElement, wanted = ALL, seen = new Set<PipelineElement>()): VisibleType[] {
    if (root.kind === 'declare-step') return named(root, 'type', wanted);
    return distinct(publicPartsOf(root, seen).flatMap((child) => this.#typesOf(child, wanted, seen)));
  }

  /** The static options that are declared or imported before an element. */
  optionsAt(element: PipelineElement, wanted = ALL): VisibleOption[] {
    const { scopes, lineage } = element;
    const seen = new Set(scopes.slice(0, 1));
    const preceding = scopes.flatMap(({ elements }) => {
      const place = elements.findIndex((child) => lineage.includes(child));
      return elements.slice(0, Math.max(place, 0));
    });
    return distinct(preceding.flatMap((child) => this.#optionsOf(child, wanted, seen)));
  }

  /** All static options that a library declares or imports. */
  optionsWithin(library: PipelineElement): VisibleOption[] {
    const seen = new Set([library]);
    return distinct(library.elements.flatMap((child) => this.#optionsOf(child, ALL, seen)));
  }

  /** The static options that importing a file makes visible. */
  exportedOptions(root: PipelineElement, wanted = ALL, seen = new Set<PipelineElement>()): VisibleOption[] {
    if (root.kind !== 'library') return [];
    return distinct(publicPartsOf(root, seen).flatMap((child) => this.#optionsOf(child, wanted, seen)));
  }

  #typesOf(element: PipelineElement, wanted: Filter, seen: Set<PipelineElement>): VisibleType[] {
    if (element.kind === 'declare-step') return named(element, 'type', wanted);
    const target = this.files.targetOf(element);
    if (target instanceof PipelineElement) return this.exportedTypes(target, wanted, seen);
    return (target?.declarations ?? [])
      .flatMap((source) => (source.type ? { name: expandedName(source.type), source } : []))
      .filter(({ name }) => wanted(name));
  }

  #optionsOf(element: PipelineElement, wanted: Filter, seen: Set<PipelineElement>): VisibleOption[] {
    if (element.kind === 'option') return element.boolean('static') ? named(element, 'name', wanted) : [];
    const target = this.files.targetOf(element);
    if (target instanceof PipelineElement) return this.exportedOptions(target, wanted, seen);
    return [...(target?.statics ?? [])]
      .map(([name, source]) => ({ name, source }))
      .filter(({ name }) => wanted(name));
  }
}

export function isPrivate(element: PipelineElement): boolean {
  const visibility = normalizeSpace(element.attribute('visibility') ?? 'public');
  if (visibility !== 'public' && visibility !== 'private') {
    element.refuse('visibility', visibility, '"public" or "private"');
  }
  return visibility === 'private';
}

/** The children of a library that are not private; none if the library was met before. */
function publicPartsOf(library: PipelineElement, seen: Set<PipelineElement>): PipelineElement[] {
  if (seen.has(library)) return [];
  seen.add(library);
  return library.isIncluded ? library.elements.filter((child) => !isPrivate(child)) : [];
}

function named(source: PipelineElement, attribute: string, wanted: Filter): Visible<never>[] {
  const qName = resolveName(source.attribute(attribute) ?? '', source.xml.namespaces);
  const name = qName && expandedName(qName);
  return name !== undefined && wanted(name, source) && source.isIncluded ? [{ name, source }] : [];
}

function distinct<Each extends Visible<unknown>>(visible: readonly Each[]): Each[] {
  return [...new Map(visible.map((each) => [each.source, each])).values()];
}
