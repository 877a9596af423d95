import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { statOf } from '../cache/file-digests.js';
import { Journal } from '../cache/journal.js';
import { PeciaError } from '../diagnostics/problem.js';
import { didYouMean } from '../diagnostics/suggest.js';
import { asFolder, PACKAGE_URI, resolvePath, resolveUri } from '../model/uri.js';
import { readConfig, type Config, type Parameters } from '../syntax/config.js';
import { localFile } from './files/access.js';
import { Workspace } from './files/workspace.js';

/** A folder with its configuration, if it has one. */
export interface Project extends Config {
  /** The configuration's folder, or else the working folder. */
  readonly uri: string;
  readonly workingUri: string;
}

/** What a name stands for: a pipeline's file, or, without `uri`, a built-in step. */
export interface Target {
  readonly name: string;
  readonly uri?: string;
  /** Names to suggest if there is no such step either. */
  readonly alternatives?: readonly string[];
}

/** `journal` is told what was read. */
export function openProject(cwd = process.cwd(), config?: string, journal = new Journal()): Project {
  const workingUri = asFolder(pathToFileURL(resolve(cwd)).href);
  const configUri = resolvePath(config ?? 'config.xml', workingUri);
  const uri = resolveUri('.', configUri);
  const workspace = new Workspace({ projectUri: uri });
  workspace.journal = journal;
  const absent = config === undefined && workspace.kindOf(configUri) !== 'file';
  const read = absent
    ? { parameters: new Map(), places: new Map(), pipelines: new Map(), catalogs: [] }
    : readConfig(configUri, workspace);
  return { ...read, uri, workingUri };
}

export function cacheFolderOf({ uri }: Project): string {
  return fileURLToPath(`${uri}.pecia`);
}

/** The bundled pipelines' files, by name. */
export function bundledPipelines(): Map<string, string> {
  const folder = new URL('pipelines/', PACKAGE_URI);
  const files = readdirSync(folder).filter((file) => file.endsWith('.yaml'));
  return new Map(files.sort().map((file) => [file.slice(0, -'.yaml'.length), new URL(file, folder).href]));
}

/** Looks a name up in the configuration, then among the bundled pipelines, then as a file. */
export function findTarget(project: Project, name: string): Target & { readonly parameters: Parameters } {
  const named = project.pipelines.get(name);
  const parameters = new Map([...project.parameters, ...(named?.parameters ?? [])]);
  const bundled = bundledPipelines();
  const fallback = bundled.get((named?.href ?? name).replace(/^pipelines\/(.*)\.yaml$/, named ? '$1' : '$&'));
  const file = named ? named.uri : fallback === undefined ? resolvePath(name, project.workingUri) : undefined;
  const uri = file !== undefined && statOf(localFile(file).path)?.isFile() ? file : fallback;
  if (uri !== undefined) return { name, uri, parameters };
  if (named) {
    throw new PeciaError({
      code: 'unknown-pipeline',
      message: `the pipeline "${name}" is neither a file nor a bundled one`,
      location: named.location,
      help: didYouMean(named.href ?? name, bundled.keys()) ?? 'its href is relative to the configuration',
    });
  }
  return { name, parameters, alternatives: [...project.pipelines.keys(), ...bundled.keys()] };
}

export function notFound(name: string, others: readonly string[]): never {
  throw new PeciaError({
    code: 'unknown-pipeline',
    message: /[./\\]/.test(name) ? `there is no file "${name}"` : `there is no pipeline or step "${name}"`,
    help: didYouMean(name, others) ?? '"pecia list" shows those that there are',
  });
}
