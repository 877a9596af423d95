import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Diagnostic } from '../diagnostics/problem.js';
import type { Document } from '../model/document.js';
import { resolvePath } from '../model/uri.js';
import { fromJson, type JsonValue, type Sequence } from '../model/values.js';
import { parameterValue, type Parameters } from '../syntax/config.js';
import { cacheFolderOf, type Project } from './project.js';
import type { Listener, Settings, Tally } from './settings.js';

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

/** Sources by port; the empty name stands for the primary one. Bytes are those of standard input. */
export type MainInputs = ReadonlyMap<string, readonly (InputSource | Uint8Array)[]>;

/** What the command line asks of a run, beyond what the library offers. */
export interface RunRequest extends RunOptions {
  /** Used instead of `inputs`. */
  readonly sources?: MainInputs;
  readonly listener?: Listener;
}

/** What the command line learns of a run, beyond what the library tells. */
export interface RunReport extends RunResult {
  /** The call or the pipeline was wrong, so nothing ran. */
  readonly invalid: boolean;
  readonly primaryPort?: string;
  readonly tally: Tally;
  /** URIs of all the files that the run makes, changed or not. */
  readonly made: readonly string[];
  /** URIs of the files and folders that it looked at. */
  readonly read: readonly string[];
  /** Whether all of those are still as the run found them. */
  readonly isCurrent: () => boolean;
}

/** `configured` holds the parameters of the configuration, which those of `options` overrule. */
export function settingsFor(project: Project, configured: Parameters, options: RunOptions): Settings {
  const { workingUri } = project;
  const valueOf = (json: JsonValue | undefined): Sequence => {
    if (Array.isArray(json)) return json.flatMap(valueOf);
    return typeof json === 'string' ? parameterValue(json, workingUri) : fromJson(json);
  };
  const given = Object.entries(options.parameters ?? {}).filter(([, json]) => json !== undefined);
  return {
    projectUri: project.uri,
    parameters: new Map([...configured, ...given.map(([name, json]) => [name, valueOf(json)] as const)]),
    cacheFolder: options.cache === false ? undefined : cacheFolderOf(project),
    network: options.network ?? false,
    roots: options.root === undefined ? undefined : [resolve(fileURLToPath(workingUri), options.root)],
    xprocStrict: options.xprocStrict ?? false,
    catalogs: [...(options.catalogs ?? []).map((path) => resolvePath(path, workingUri)), ...project.catalogs],
    explain: options.explain,
  };
}
