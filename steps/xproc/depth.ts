import { stepError } from './errors.js';

/** Reads an option that holds a number of levels or "unbounded". */
export function parseDepth(text: string, code: string): number {
  if (text === 'unbounded') return Infinity;
  if (/^\s*\+?\d+\s*$/.test(text)) return Number(text);
  throw stepError(code, `"${text}" is not a depth`, { help: 'give a whole number from 0, or "unbounded"' });
}
