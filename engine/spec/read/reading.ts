import type { Location } from '../../diagnostics/problem.js';
import type { Reader } from '../../model/context.js';
import type { Namespaces } from '../../xml/names.js';
import type { Scenario } from '../scenario.js';

/** What the reader of one spec file has to hand. */
export interface Reading {
  readonly reader: Reader;
  /** The bindings that a YAML spec starts with. */
  readonly namespaces: Namespaces;
  /** Another spec as one scenario; none where the import closes a cycle. */
  import(uri: string, location: Location): Promise<Scenario[]>;
  warn(message: string, location: Location, help?: string): void;
  fail(message: string, location: Location, help?: string): never;
}
