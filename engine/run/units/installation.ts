import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { digestOf } from '../../cache/digest.js';
import { PACKAGE_URI } from '../../model/uri.js';

/** The digest of pecia's own code, put in when it is built. */
declare const PECIA_BUILD: string;

interface Manifest {
  readonly version?: string;
  readonly dependencies?: Readonly<Record<string, string>>;
  readonly optionalDependencies?: Readonly<Record<string, string>>;
}

let digest: string | undefined;

/** Identifies all the software that can change a result: pecia, its libraries as installed, and parts of Node. */
export function installationDigest(): string {
  // V8 and ICU decide how text is matched, sorted and normalized; zlib decides the bytes of an archive.
  const { v8, icu, unicode, cldr, tz, zlib } = process.versions;
  digest ??= digestOf(JSON.stringify([PECIA_BUILD, v8, icu, unicode, cldr, tz, zlib, libraryVersions()]));
  return digest;
}

function libraryVersions(): (string | undefined)[] {
  const { dependencies, optionalDependencies } = readManifest(new URL('package.json', PACKAGE_URI));
  // Not every package exports its manifest, so `require.resolve` would not do.
  const folders = createRequire(PACKAGE_URI).resolve.paths('any-package') ?? [];
  return Object.keys({ ...dependencies, ...optionalDependencies }).map((name) => {
    const path = folders.map((folder) => join(folder, name, 'package.json')).find(existsSync);
    return path && readManifest(path).version;
  });
}

function readManifest(path: string | URL): Manifest {
  return JSON.parse(readFileSync(path, 'utf8')) as Manifest;
}
