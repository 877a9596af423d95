import { blankLiterals } from '../model/expression.js';
import { EQNAME } from '../xml/names.js';

/** Every name is matched whole, since only that tells the hyphen in `a-last()` from the minus in `1-last()`. */
const NAME_OR_CALL = new RegExp(String.raw`((?:\$\s*)?${EQNAME})(\s*\(\s*\))?`, 'gu');

/** Replaces the calls without arguments of the standard functions whose local names match `names`. */
export function replaceCalls(source: string, names: string, replacement: (name: string) => string): string {
  const wanted = new RegExp(`^(?:fn:)?(${names})$`);
  return [...blankLiterals(source).matchAll(NAME_OR_CALL)].reduceRight(
    (text, { 0: whole, 1: written = '', 2: parentheses, index }) => {
      const name = parentheses && wanted.exec(written)?.[1];
      return name ? text.slice(0, index) + replacement(name) + text.slice(index + whole.length) : text;
    },
    source,
  );
}
