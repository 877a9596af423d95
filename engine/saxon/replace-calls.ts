import { blankLiterals } from '../model/expression.js';

/** Replaces the calls without arguments of the standard functions whose local names match `names`. */
export function replaceCalls(source: string, names: string, replacement: (name: string) => string): string {
  const call = new RegExp(String.raw`(?<![\w.:$}-])(?:fn:)?(${names})\s*\(\s*\)`, 'g');
  return [...blankLiterals(source).matchAll(call)].reduceRight(
    (text, { 0: whole, 1: name = '', index }) =>
      text.slice(0, index) + replacement(name) + text.slice(index + whole.length),
    source,
  );
}
