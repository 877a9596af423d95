import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { digestOf } from '../../cache/digest.js';
import type { Relocation } from '../../cache/relocation.js';
import type { Declaration } from '../../model/pipeline.js';
import { stringOf } from '../../model/values.js';
import type { Settings } from '../settings.js';
import { isInside, localFile, localUriOf } from './access.js';
import { RECORDS } from './output-record.js';

/** Whose outputs a run writes, and where it keeps the record of them. Plain data, for the workers too. */
export interface Build {
  /** Runs clear away each other's outputs only if they agree in this. It names their records. */
  readonly owner: string;
  /** The paths that the run was given, any of which may prove to be a folder of outputs. */
  readonly folders: readonly string[];
  /** The folder of this run's record. */
  readonly records: string;
  /** The folders whose records tell which files are pecia's. */
  readonly allRecords: readonly string[];
  /** The project's folder of records. It also takes the copies of files that are replaced. */
  readonly projectRecords: string;
}

/** How the pipeline was called. */
export interface Call {
  /** Its name in the configuration, if it has one. */
  readonly namedAs: string | false;
  /** The names of its input files; false for an input that has none. */
  readonly inputs: readonly (string | false | undefined)[];
  readonly outputs: Readonly<Record<string, string>> | undefined;
}

export function buildOf(main: Declaration, call: Call, settings: Settings, relocation: Relocation): Build {
  const { projectUri, roots } = settings;
  const isAllowed = (path: string): boolean => !roots || isInside(path, roots);
  const project = localFile(projectUri).path;
  const projectRecords = join(isAllowed(project) ? project : (roots?.[0] ?? project), RECORDS);

  const buildFolder = buildFolderOf(main, settings);
  const folderRecords = buildFolder && isAllowed(buildFolder) ? join(buildFolder, RECORDS) : projectRecords;
  const keepsRecord = main.options.some((option) => option.keepsRecord);
  // A folder inside the build folder is a part of it, and one around the project sets nothing apart.
  const others = namedUris(settings)
    .map((uri) => fileURLToPath(uri))
    .filter((path) => !holds(path, project) && !(buildFolder && holds(buildFolder, path)));

  // Under whatever name it is called, a pipeline builds one thing in a folder that has its own record.
  const identity = identityOf(main, keepsRecord ? { ...call, namedAs: false } : call);
  return {
    owner: digestOf(relocation.pack(JSON.stringify(identity))).slice(0, 16),
    folders: [...new Set(buildFolder ? [buildFolder, ...others] : others)],
    records: keepsRecord ? folderRecords : projectRecords,
    allRecords: [...new Set([projectRecords, folderRecords])],
    projectRecords,
  };
}

export function identityOf({ location, label }: Declaration, { namedAs, inputs, outputs }: Call): object {
  return { pipeline: location?.uri ?? label, namedAs, inputs, outputs };
}

/** The files and folders that the parameters would name if they were read as paths. */
export function namedUris(settings: Settings): string[] {
  return [...(settings.parameters?.values() ?? [])].flat().flatMap((item) => localUriOf(item) ?? []);
}

/** Whether `path` is `folder` or lies below it, going by their names alone. */
export function holds(folder: string, path: string): boolean {
  const rest = path.slice(folder.length);
  return path.startsWith(folder) && (rest === '' || /^[\\/]/.test(rest) || /[\\/]$/.test(folder));
}

/** The value of the option that keeps the record, or else of `builddir`, if it is given or a plain default. */
function buildFolderOf({ options }: Declaration, settings: Settings): string | undefined {
  const option =
    options.find(({ keepsRecord }) => keepsRecord) ?? options.find(({ name }) => name.local === 'builddir');
  if (option?.form !== 'path') return undefined;
  const [given] = settings.parameters?.get(option.name.local) ?? [];
  const [plain, ...rest] = option.default?.kind === 'path' ? option.default.template : [];
  const value = given ? stringOf(given) : rest.length === 0 && plain;
  if (typeof value !== 'string') return undefined;
  const baseUri = given?.kind === 'atomic' ? given.baseUri : settings.projectUri;
  const uri = localUriOf({ kind: 'atomic', type: 'string', value, baseUri });
  return uri && fileURLToPath(uri);
}
