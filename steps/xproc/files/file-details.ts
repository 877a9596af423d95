import { accessSync, constants, type Stats } from 'node:fs';
import { basename } from 'node:path';

/** The attributes of a detailed `c:file` or `c:directory`, but for its name and content type. */
export function detailsOf(path: string, stats: Stats): Record<string, string | number> {
  return {
    readable: String(allows(path, constants.R_OK)),
    writable: String(allows(path, constants.W_OK)),
    hidden: String(basename(path).startsWith('.')),
    'last-modified': stats.mtime.toISOString().replace(/\.?0*Z$/, 'Z'),
    size: stats.size,
  };
}

function allows(path: string, mode: number): boolean {
  try {
    accessSync(path, mode);
    return true;
  } catch {
    return false;
  }
}
