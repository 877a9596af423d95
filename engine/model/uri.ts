import { pathToFileURL } from 'node:url';
import { PeciaError } from '../diagnostics/problem.js';

// Inside the engine every file is named by an absolute URI.

/** pecia's own folder. All built code lies directly in its `dist`. */
export const PACKAGE_URI = new URL('../', import.meta.url).href;

/** A scheme has two letters or more; one letter is a Windows drive. */
export function hasScheme(reference: string): boolean {
  return /^[a-z][a-z0-9+.-]+:/i.test(reference);
}

/** Resolves a URI reference. `pecia:stylesheets/…` names a file that ships with pecia. */
export function resolveUri(reference: string, base?: string): string {
  const uri = tryResolveUri(reference, base);
  if (uri !== undefined) return uri;
  throw new PeciaError({
    code: 'err:XD0064',
    message: `"${reference}" does not resolve to a valid absolute URI${base ? ` against ${base}` : ''}`,
    help: STRAY_MARK.test(reference) ? 'in a URI, write "%" as %25 and "#" as %23' : undefined,
  });
}

/** What `URL` forgives, but RFC 3986 does not: a percent sign that starts no escape, and a second fragment. */
const STRAY_MARK = /%(?![0-9a-f]{2})|#.*#/i;

export function tryResolveUri(reference: string, base?: string): string | undefined {
  if (reference.startsWith('pecia:')) return tryResolveUri(reference.slice('pecia:'.length), PACKAGE_URI);
  const used = hasScheme(reference) && !/^file:(?!\/)/i.test(reference) ? undefined : base;
  if (STRAY_MARK.test(reference) || STRAY_MARK.test(used ?? '')) return undefined;
  const uri = reference.startsWith(':') ? undefined : URL.parse(reference, used)?.href;
  // An address that is complete stays as it is written, where `URL` would add slashes and change its case.
  return uri !== undefined && hasScheme(reference) && !/^file:|\/\.\.?(\/|$)|\s/i.test(reference)
    ? reference
    : uri;
}

/** Resolves a file path as a user writes one: `#`, `%` and blanks are part of the name. URIs work too. */
export function resolvePath(path: string, base?: string): string {
  if (hasScheme(path) && /^(file|pecia):|^[^:]+:\/\//i.test(path)) return resolveUri(path, base);
  if (/^[a-z]:[\\/]/i.test(path))
    return resolveUri(`file:///${path.slice(0, 2)}${encodePath(path.slice(2))}`);
  if (process.platform === 'win32' && path.startsWith('\\\\')) return pathToFileURL(path).href;
  return resolveUri(path.startsWith('/') ? encodePath(path) : `./${encodePath(path)}`, base);
}

/** Escapes what would be URI syntax in a path. A backslash counts as a slash, so projects move between systems. */
export function encodePath(path: string): string {
  return path.replaceAll('\\', '/').replace(/[%#?\s]/g, encodeURIComponent);
}

/** The URI of a folder, with its final slash. */
export function asFolder(uri: string): string {
  return uri.endsWith('/') ? uri : `${uri}/`;
}

/** The URI of `path` inside `folder`. The path may come from data: one that would leave the folder is refused. */
export function fileIn(folder: string, path: string): string {
  refuseEscape(path);
  return resolveUri(`./${encodePath(path)}`, asFolder(folder));
}

export function refuseEscape(path: string): void {
  if (/(^|[\\/])\.\.([\\/]|$)|^[\\/]|^[a-z]:[\\/]/i.test(path)) {
    throw new PeciaError({
      code: 'unsafe-name',
      message: `the name "${path}" would lead out of its folder`,
      help: 'use a name without ".." or a leading slash',
    });
  }
}

/** The last segment of a URI, as a plain name. */
export function fileName(uri: string): string {
  return decodePath(uri.replace(/\/$/, '').replace(/^.*\//, ''));
}

/** Whether a search of a folder passes over a name: a hidden file, an editor's lock or backup, a system's folder. */
export function isStray(name: string): boolean {
  return /^(\.|~\$|node_modules$|__MACOSX$)|~$/.test(name);
}

/** The plain path from `folder` to `uri`, with `/` between names; or the URI itself if they share no root. */
export function relativePath(folder: string, uri: string): string {
  const from = asFolder(folder).split('/').slice(0, -1).map(decodePath);
  const to = uri.split('/').map(decodePath);
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  return shared < 3 ? uri : [...from.slice(shared).map(() => '..'), ...to.slice(shared)].join('/');
}

/** Undoes percent escapes. Unlike `decodeURIComponent`, it leaves a stray `%` as it is. */
export function decodePath(path: string): string {
  return path.replace(/(%[0-9a-f]{2})+/gi, (escapes) =>
    Buffer.from(escapes.replaceAll('%', ''), 'hex').toString(),
  );
}

/** A name as a file system sees it that ignores letter case and how accents are encoded. */
export function foldName(name: string): string {
  return name.normalize().toLowerCase();
}
