// Text that is not to be escaped travels through SaxonJS between marks. Unicode keeps their code points for a
// program's own use, and the random key keeps a source that holds them from passing its text off as markup.
import { randomUUID } from 'node:crypto';

const OPEN = `\uFDD0${randomUUID()}`;

/** Captures the index of the module, the line and the text. */
export const MARKED = new RegExp(`${OPEN}(\\d+):(\\d+)\uFDD1(.*?)${OPEN}\uFDD2`, 'gs');

/** `place` is the index of the module and the line, as in `0:12`. */
export function marked(text: string, place: string): string {
  return `${OPEN}${place}\uFDD1${text}${OPEN}\uFDD2`;
}

export function hasMarks(text: string): boolean {
  return text.includes(OPEN);
}

export function withoutMarks(text: string): string {
  return hasMarks(text) ? text.replace(MARKED, '$3') : text;
}
