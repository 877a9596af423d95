// With the flag `!` or `;j`, Saxon reads a regular expression as Java does. JavaScript's dialect is close to that.
import { PeciaError } from '../../diagnostics/problem.js';
import { memoized } from '../../xml/memoized.js';
import { xpathCode } from '../errors.js';

/** Matches the flags that ask for Java's dialect. It is valid in XPath too. */
export const JAVA_FLAGS = /!|;.*j/;

/** Unlike `\w`, a word boundary knows all alphabets (Java 17). */
const WORD = String.raw`[\p{L}\p{Nd}\p{Mn}_]`;
const SPACE = String.raw` \t\n\v\f\r`;
const HORIZONTAL_SPACE = String.raw`\t\p{Zs}`;
const VERTICAL_SPACE = String.raw`\n\v\f\r\x85\u2028\u2029`;

const ESCAPES = new Map([
  ['b', `(?:(?<=${WORD})(?!${WORD})|(?<!${WORD})(?=${WORD}))`],
  ['B', `(?:(?<=${WORD})(?=${WORD})|(?<!${WORD})(?!${WORD}))`],
  ['A', String.raw`(?<![\s\S])`],
  ['z', String.raw`(?![\s\S])`],
  ['Z', String.raw`(?=\n?(?![\s\S]))`],
  ['s', `[${SPACE}]`],
  ['S', `[^${SPACE}]`],
  ['h', `[${HORIZONTAL_SPACE}]`],
  ['H', `[^${HORIZONTAL_SPACE}]`],
  ['v', `[${VERTICAL_SPACE}]`],
  ['V', `[^${VERTICAL_SPACE}]`],
  ['R', String.raw`(?:\r\n|[${VERTICAL_SPACE}])`],
]);

const POSIX_CLASSES = new Map([
  ['Lower', 'a-z'],
  ['Upper', 'A-Z'],
  ['Alpha', 'a-zA-Z'],
  ['Digit', '0-9'],
  ['Alnum', 'a-zA-Z0-9'],
  ['XDigit', '0-9a-fA-F'],
  ['Punct', String.raw`\x21-\x2f\x3a-\x40\x5b-\x60\x7b-\x7e`],
  ['Space', SPACE],
  ['Blank', String.raw` \t`],
]);

const QUOTATION = String.raw`\\Q[^]*?(?:\\E|$)`;
const ESCAPE = String.raw`\\[pPx]\{[^}]*\}|\\[pP].|\\[^]`;
const TOKEN = new RegExp(String.raw`${QUOTATION}|${ESCAPE}|\{\d+(?:,\d*)?\}|\[\^?|&&|[^]`, 'gu');

export function javaRegex(pattern: string, flags: string): RegExp {
  return compiled(`${flags.replace(/[^imsxq]/g, '')} ${pattern}`);
}

const compiled = memoized((key): RegExp => {
  const [, given = '', pattern = ''] = /^(\w*) (.*)$/s.exec(key) ?? [];
  const [, inline = '', rest = ''] = /^(?:\(\?([imsxud]+)\))?(.*)$/s.exec(pattern) ?? [];
  const flags = given + inline;
  const source = given.includes('q') ? literal(pattern) : translate(rest, flags);
  try {
    return new RegExp(source, flags.includes('i') ? 'giv' : 'gv');
  } catch {
    throw new PeciaError({
      ...xpathCode('FORX0002'),
      message: `the Java regular expression "${pattern}" is faulty, or has a construct that pecia lacks`,
      help: 'do without possessive quantifiers, atomic groups, Unicode blocks, and flags inside the expression',
    });
  }
});

function translate(pattern: string, flags: string): string {
  let source = '';
  let depth = 0;
  let previous = '';
  for (const { 0: token, index } of pattern.matchAll(TOKEN)) {
    if (flags.includes('x') && depth === 0 && /^\s$/.test(token)) continue;
    const startsClass = previous.startsWith('[');
    if (token.startsWith('\\')) source += escaped(token);
    else if (token.startsWith('[')) {
      depth++;
      source += token;
    } else if (depth === 0) source += outsideClass(token, flags);
    else if (token === ']' && !startsClass) {
      depth--;
      source += token;
    } else {
      const isRange = token === '-' && !startsClass && pattern[index + 1] !== ']' && !isClass(previous);
      source += isRange || token === '&&' ? token : literal(token);
    }
    previous = token;
  }
  return source;
}

function isClass(token: string): boolean {
  return /^\\[dDsSwWhHvVpP]/.test(token);
}

/** Saxon has Java take only a line feed for the end of a line. */
function outsideClass(token: string, flags: string): string {
  const isMultiline = flags.includes('m');
  if (token === '.') return flags.includes('s') ? String.raw`[\s\S]` : String.raw`[^\n]`;
  if (token === '^' && isMultiline) return String.raw`(?<![^\n])`;
  if (token === '$') return isMultiline ? String.raw`(?![^\n])` : String.raw`(?=\n?$)`;
  return token === ']' || token === '}' ? literal(token) : token;
}

function escaped(token: string): string {
  const letter = token.charAt(1);
  const argument = token.slice(2).replace(/^\{(.*)\}$/s, '$1');
  if (letter === 'Q') return literal(token.slice(2).replace(/\\E$/, ''));
  if (letter === 'p' || letter === 'P') return `[${letter === 'P' ? '^' : ''}${property(argument)}]`;
  if (letter === 'x' && argument) return `\\u{${argument}}`;
  return ESCAPES.get(letter) ?? (/[a-zA-Z\d]/.test(letter) ? token : literal(token.slice(1)));
}

/** `IsGreek` is a script, but `IsLu` and `IsAlphabetic` are not. */
function property(name: string): string {
  const bare = name.replace(/^Is/, '');
  const isScript =
    bare !== name && !/^([A-Z][a-z]?|Alphabetic|Letter|Lowercase|Uppercase|Punctuation)$/.test(bare);
  return POSIX_CLASSES.get(name) ?? `\\p{${isScript ? `Script=${bare}` : bare}}`;
}

function literal(text: string): string {
  return text.replace(
    /[^\p{L}\p{N}]/gu,
    (character) => `\\u{${character.codePointAt(0)?.toString(16) ?? ''}}`,
  );
}
