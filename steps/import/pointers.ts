import { decodePath } from '../toolkit.js';

// The importers point at witnesses by their sigla. declare-witnesses then finds or makes what is pointed at.

export const EDITOR_ID = 'EDT';
export const EDITOR = `#${EDITOR_ID}`;

/** Stands for the witnesses of a reading that names none. */
export const UNKNOWN_WITNESS = 'unknown';

/** A value for `@wit`. */
export function pointersTo(sigla: readonly string[]): string {
  const escape = (siglum: string): string => siglum.normalize().replace(/[%\s]/g, encodeURIComponent);
  return [...new Set(sigla.map((siglum) => `#${escape(siglum)}`))].join(' ');
}

export function siglumOf(pointer: string): string {
  return decodePath(pointer.slice(1));
}
