import { baseUriWithin } from '../../model/base-uri.js';
import type { Resources } from '../../model/context.js';
import { expandedName } from '../../xml/names.js';
import type { XmlElement } from '../../xml/tree.js';
import { nameIn } from './elements.js';
import type { Signatures } from './signatures.js';

/** What the upgrade knows at a place in a file. */
export interface Scope {
  readonly signatures: Signatures;
  readonly resources: Resources;
  /** A name for a step or variable that the upgrade adds. */
  readonly freshName: () => string;
  readonly baseUri: string | undefined;
  /** The version of XProc that the nearest declaration asks for. */
  readonly version: number;
  /** The `p:option` and `p:variable` elements in scope, by expanded name. */
  readonly bindings: ReadonlyMap<string, XmlElement>;
  /** The primary parameter port of the pipeline around this place. */
  readonly parameters?: { readonly step: string; readonly port: string };
  /** Whether there is a default readable port. */
  readonly hasDefault: boolean;
}

export function within(element: XmlElement, scope: Scope): Scope {
  return { ...scope, baseUri: baseUriWithin(element, scope.baseUri) };
}

export function withBinding(binding: XmlElement, scope: Scope): Scope {
  const name = nameIn(binding);
  return name ? { ...scope, bindings: new Map(scope.bindings).set(expandedName(name), binding) } : scope;
}
