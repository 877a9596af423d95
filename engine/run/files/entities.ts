import { dirname } from 'node:path';
import { isInside, localFile, localUriOf, type LocalFile } from './access.js';
import type { Settings } from '../settings.js';

/** The local file that a system identifier names, if it names one. People write paths there as well as URIs. */
export function entityFile(
  systemId: string,
  base: string | undefined,
  mapUri: (uri: string) => string,
): LocalFile | undefined {
  try {
    return localFile(mapUri(new URL(systemId.replaceAll('#', '%23'), base).href));
  } catch {
    return undefined;
  }
}

/** Documents are not trusted: an entity must lie in the project, beside the document or a catalog, or in its source folder. */
export function mayIncludeEntity(document: LocalFile, entity: LocalFile, settings: Settings): boolean {
  const { projectUri, parameters, catalogs = [] } = settings;
  const named = [...(parameters?.values() ?? [])].flat().flatMap((item) => localUriOf(item) ?? []);
  const sources = named
    .map((uri) => localFile(uri).path)
    .filter((folder) => isInside(document.path, [folder]));
  const beside = [document.uri, ...catalogs].map((uri) => dirname(localFile(uri).path));
  return isInside(entity.path, [localFile(projectUri).path, ...beside, ...sources]);
}
