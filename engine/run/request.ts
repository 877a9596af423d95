import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { resolvePath } from '../model/uri.js';
import { fromJson, type JsonValue, type Sequence } from '../model/values.js';
import { parameterValue, type Parameters } from '../syntax/config.js';
import { isInside } from './files/access.js';
import type { InputSource, RunOptions, RunResult } from './options.js';
import { cacheFolderOf, type Project } from './project.js';
import type { Listener, Settings, Tally } from './settings.js';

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
  /** Those of them that are no longer as the run found them. */
  readonly changed: () => string[];
}

/** `configured` holds the parameters of the configuration, which those of `options` overrule. */
export function settingsFor(project: Project, configured: Parameters, options: RunOptions): Settings {
  const { workingUri } = project;
  const valueOf = (json: JsonValue | undefined): Sequence => {
    if (Array.isArray(json)) return json.flatMap(valueOf);
    return typeof json === 'string' ? parameterValue(json, workingUri) : fromJson(json);
  };
  const given = Object.entries(options.parameters ?? {}).filter(([, json]) => json !== undefined);
  const roots = options.root === undefined ? undefined : [resolve(fileURLToPath(workingUri), options.root)];
  const cacheFolder = cacheFolderOf(project);
  return {
    projectUri: project.uri,
    parameters: new Map([...configured, ...given.map(([name, json]) => [name, valueOf(json)] as const)]),
    cacheFolder:
      options.cache === false || (roots && !isInside(cacheFolder, roots)) ? undefined : cacheFolder,
    network: options.network ?? false,
    roots,
    xprocStrict: options.xprocStrict ?? false,
    catalogs: [...(options.catalogs ?? []).map((path) => resolvePath(path, workingUri)), ...project.catalogs],
    explain: options.explain,
  };
}
