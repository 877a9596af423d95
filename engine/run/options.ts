import type { Diagnostic } from '../diagnostics/problem.js';
import type { Document } from '../model/document.js';
import type { JsonValue } from '../model/values.js';

/** A document, or the path of a file. */
export type InputSource = Document | string;

/** The library's counterpart of the flags of `pecia run`. */
export interface RunOptions {
  /** The working folder, against which paths are resolved. */
  readonly cwd?: string;
  /** By default `config.xml` in the working folder, if there is one. */
  readonly config?: string;
  /** A string is read as `-p` would read it. An array gives a sequence. */
  readonly parameters?: Readonly<Record<string, JsonValue | undefined>>;
  /** Documents for the primary input port; or, as an object, by port. */
  readonly inputs?: readonly InputSource[] | Readonly<Record<string, InputSource | readonly InputSource[]>>;
  /** Files to write output ports to. */
  readonly outputs?: Readonly<Record<string, string>>;
  /** The most worker threads; by default one for each core. */
  readonly jobs?: number;
  readonly cache?: boolean;
  /** Write nothing, and fail if an output is not up to date. */
  readonly check?: boolean;
  /** Fail on a warning. */
  readonly strict?: boolean;
  readonly network?: boolean;
  /** A folder to which all reading and writing is confined. */
  readonly root?: string;
  /** Refuse XProc 1.0 instead of upgrading it. */
  readonly xprocStrict?: boolean;
  /** XML catalogs. */
  readonly catalogs?: readonly string[];
  /** Fill `explanations`. */
  readonly explain?: boolean;
  /** Called for each diagnostic as it arises. */
  readonly onDiagnostic?: (diagnostic: Diagnostic) => void;
}

export interface RunResult {
  readonly ok: boolean;
  /** The documents on each output port. */
  readonly outputs: Readonly<Record<string, readonly Document[]>>;
  readonly diagnostics: readonly Diagnostic[];
  /** The files that were created or replaced, relative to the working folder. Under `check`, those that would be. */
  readonly written: readonly string[];
  /** Outputs of an earlier run that this one no longer makes. Under `check`, those that would be removed. */
  readonly removed: readonly string[];
  /** The units that had to run, each with the reason. */
  readonly explanations: readonly { readonly unit: string; readonly reason: string }[];
}
