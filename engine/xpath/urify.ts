import { PeciaError } from '../diagnostics/problem.js';

// XProc 3.1, "Transform file system paths into URIs and normalize URIs".

/** What `p:urify` needs to know of the machine. */
export interface Platform {
  readonly windows: boolean;
  /** The working folder as a path, or a URI. Asked for only when no base is given. */
  readonly workingFolder: () => string;
}

interface Features {
  readonly scheme?: string;
  /** Whether the scheme was written. If it was, the path is already in URI syntax. */
  readonly explicit: boolean;
  readonly authority?: string;
  readonly drive?: string;
  readonly path: string;
}

const HIERARCHICAL_SCHEMES = new Set(['file', 'http', 'https', 'ftp']);
const OPAQUE_SCHEMES = new Set(['urn', 'mailto', 'doi', 'data']);

export function urify(filepath: string, basedir: string | undefined, platform: Platform): string {
  const { windows } = platform;
  if (isOpaque(analyze(filepath, windows))) return filepath;

  const cut = filepath.search(/[?#]|$/);
  const suffix = filepath.slice(cut).replace(/[^ -~]+/gu, encodeURIComponent);
  const scheme = analyze(filepath, windows).scheme ?? analyze(basedir ?? '', windows).scheme ?? 'file';
  const slashed = (text: string): string =>
    windows && scheme === 'file' ? text.replaceAll('\\', '/') : text;

  const file = fixUp(analyze(slashed(filepath.slice(0, cut)), windows));
  if (file.scheme !== undefined && isAbsolute(file)) {
    return (file.scheme === 'file' ? construct(file) : filepath.slice(0, cut)) + suffix;
  }

  const folder = basedir || slashed(platform.workingFolder()).replace(/\/?$/, '/');
  const base = fixUp(analyze(slashed(folder), windows));
  checkCompatible(file, base, `"${filepath}" cannot be resolved against "${folder}"`);
  return construct(resolve(file, base)) + suffix;
}

function analyze(text: string, windows: boolean): Features {
  const single = (path = ''): string => path.replace(/^\/+/, '/');

  const [, prefix, drive, onDrive] = (windows ? /^(file:\/*)?([a-z]):(.*)$/is.exec(text) : undefined) ?? [];
  if (drive !== undefined)
    return { scheme: 'file', explicit: prefix !== undefined, drive, path: single(onDrive) };

  const [, written, rest = text] = /^([a-z][a-z0-9+.-]*):(.*)$/is.exec(text) ?? [];
  const scheme = written?.toLowerCase();
  const explicit = scheme !== undefined;
  const [, authority, path = ''] = /^\/\/([^/]+)(\/.*)?$/s.exec(rest) ?? [];
  if (scheme !== undefined && scheme !== 'file') {
    return authority === undefined ? { scheme, explicit, path: rest } : { scheme, explicit, authority, path };
  }
  return { scheme, explicit, authority, path: single(authority === undefined ? rest : path) };
}

function isAbsolute({ scheme = 'file', authority, path }: Features): boolean {
  return path.startsWith('/') || (scheme !== 'file' && authority !== undefined);
}

function isOpaque({ scheme, authority, path }: Features): boolean {
  if (scheme === undefined || HIERARCHICAL_SCHEMES.has(scheme)) return false;
  return OPAQUE_SCHEMES.has(scheme) || (authority === undefined && !path.includes('/'));
}

function fixUp(features: Features): Features {
  if (features.explicit) return features;
  const path = features.path.replace(/[?#\\ ]/g, encodeURIComponent).replace(/%[0-7][0-9a-f]/gi, (escape) => {
    const character = decodeURIComponent(escape);
    return /[\w.~-]/.test(character) ? character : escape;
  });
  return { ...features, path };
}

function checkCompatible(file: Features, base: Features, subject: string): void {
  const fail = (code: string, reason: string): never => {
    throw new PeciaError({ code, message: `${subject}: ${reason}` });
  };
  const scheme = base.scheme ?? 'file';
  if (isOpaque(base)) fail('err:XD0080', `"${scheme}:" URIs have no folders`);
  if (!isAbsolute(base)) {
    fail('err:XD0074', 'the base is not absolute');
  }
  if (file.drive !== undefined && file.drive.toLowerCase() !== base.drive?.toLowerCase()) {
    fail('err:XD0075', 'they are not on the same drive');
  }
  if (file.authority !== undefined && base.drive !== undefined) {
    fail('err:XD0076', 'one names a host and the other a drive');
  }
  if (file.scheme !== undefined && file.scheme !== scheme) fail('err:XD0077', 'their schemes differ');
}

function resolve(file: Features, base: Features): Features {
  const folder = file.path === '' ? base.path : base.path.replace(/[^/]*$/, '') || '/';
  return {
    ...base,
    scheme: base.scheme ?? 'file',
    authority: file.authority ?? base.authority,
    path: file.path.startsWith('/') || file.authority !== undefined ? file.path : folder + file.path,
  };
}

function construct({ scheme = 'file', authority = '', drive, path }: Features): string {
  const root = authority || scheme === 'file' ? `//${authority}` : '';
  return `${scheme}:${root}${drive === undefined ? '' : `/${drive}:`}${removeDotSegments(path)}`;
}

/** RFC 3986, section 5.2.4. */
function removeDotSegments(path: string): string {
  const kept: string[] = [];
  for (const segment of path.replace(/\/\.\.?$/, '$&/').split('/')) {
    if (segment === '..' && kept.length > 1) kept.pop();
    if (segment !== '.' && segment !== '..') kept.push(segment);
  }
  return kept.join('/');
}
