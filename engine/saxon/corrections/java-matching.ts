// XPath's functions on regular expressions (XPath Functions 3.1, 5.6), for Java's dialect.
import { PeciaError } from '../../diagnostics/problem.js';
import { xpathCode } from '../errors.js';
import { javaRegex } from './java-regex.js';

/** A match, or the text between two matches. */
export interface Stretch {
  readonly isMatch: boolean;
  readonly text: string;
  readonly groups: readonly string[];
}

export function matches(input: string, pattern: string, flags: string): boolean {
  return input.search(javaRegex(pattern, flags)) >= 0;
}

export function analyze(input: string, pattern: string, flags: string): Stretch[] {
  const stretches: Stretch[] = [];
  let copied = 0;
  const copyUpTo = (end: number): void => {
    if (end > copied) stretches.push({ isMatch: false, text: input.slice(copied, end), groups: [] });
  };
  for (const match of input.matchAll(javaRegex(pattern, flags))) {
    copyUpTo(match.index);
    const groups = match.slice(1).map((group: string | undefined) => group ?? '');
    stretches.push({ isMatch: true, text: match[0], groups });
    copied = match.index + match[0].length;
  }
  copyUpTo(input.length);
  return stretches;
}

export function tokenize(input: string, pattern: string, flags: string): string[] {
  refuseEmptyMatch(pattern, flags);
  const tokens = input === '' ? [] : [''];
  for (const { isMatch, text } of analyze(input, pattern, flags)) {
    if (isMatch) tokens.push('');
    else tokens[tokens.length - 1] = text;
  }
  return tokens;
}

export function replace(input: string, pattern: string, replacement: string, flags: string): string {
  refuseEmptyMatch(pattern, flags);
  const pieces = analyze(input, pattern, flags).map(({ isMatch, text, groups }) => {
    if (!isMatch) return text;
    return flags.includes('q') ? replacement : withGroups(replacement, [text, ...groups]);
  });
  return pieces.join('');
}

/** `$12` is the twelfth group if there is one, and otherwise the first group and a 2. */
function withGroups(replacement: string, groups: readonly string[]): string {
  return replacement.replace(/\\.|\$\d\d?/gs, (reference) => {
    if (reference.startsWith('\\')) return reference.slice(1);
    return groups[Number(reference.slice(1))] ?? (groups[Number(reference[1])] ?? '') + reference.slice(2);
  });
}

function refuseEmptyMatch(pattern: string, flags: string): void {
  if (!matches('', pattern, flags)) return;
  throw new PeciaError({ ...xpathCode('FORX0003'), message: `"${pattern}" matches the empty string` });
}
