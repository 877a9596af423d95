import { PeciaError, type Location } from '../diagnostics/problem.js';
import { expandedName, resolveName, type Namespaces, type QName } from '../xml/names.js';
import { stringOf, type Item, type Sequence } from './values.js';
import { parseXPath } from './xpath-syntax/parse.js';
import type { Syntax } from './xpath-syntax/syntax.js';
import { tokenize, tokensFrom } from './xpath-syntax/tokens.js';

/** What is known at the place in a pipeline where a value is written. */
export interface StaticContext {
  readonly namespaces: Namespaces;
  readonly baseUri?: string;
  readonly location?: Location;
  /** Answers `p:step-available`. */
  readonly hasStep?: (type: QName) => boolean;
  /** Those from `p:import-functions`. */
  readonly functions?: Functions;
  /** XProc 1.0 has other functions and error codes, and lets a faulty expression fail only when it is evaluated. */
  readonly isXProc1?: boolean;
}

/** A function that is added to XPath. It takes as many arguments as it is given. */
export interface HostFunction {
  readonly arity: readonly number[];
  readonly call: (...args: Sequence[]) => Sequence;
}

/** By expanded name. */
export type Functions = ReadonlyMap<string, HostFunction>;

/** An XPath expression, XSLT selection pattern or sequence type, with the context that gives it meaning. */
export interface Expression extends StaticContext {
  readonly source: string;
  /** What its author wrote, if `source` was made from that. Messages quote this. */
  readonly written?: string;
  /** Where its prefixes are bound, if that is known only when it is evaluated. */
  readonly namespaceSources?: readonly NamespaceSource[];
  /** The namespace of unprefixed element names; by default none. */
  readonly defaultNamespace?: string;
  /** Set if it stands between the braces of a value template. */
  readonly inTemplate?: boolean;
  /** Set on a selection pattern that the static check is to see. */
  readonly isPattern?: boolean;
}

/** A `p:namespaces` of XProc 1.0. */
export interface NamespaceSource {
  readonly namespaces: Namespaces;
  /** Gives a value whose bindings are added. */
  readonly binding?: Expression;
  /** Gives an element whose bindings are taken instead. */
  readonly element?: Expression;
  readonly exceptPrefixes: readonly string[];
}

/** Literal text and the expressions between its braces. */
export type Template = readonly (string | Expression)[];

/** Reads a value template (XProc 3.1, "Value Templates"). Doubled braces stand for themselves. */
export function parseTemplate(text: string, context: StaticContext): Template {
  const fail = (message: string): never => {
    const help = 'write a literal brace twice: {{ or }}';
    throw new PeciaError({ code: 'err:XS0066', message, location: context.location, help });
  };
  const parts: (string | Expression)[] = [];
  let literal = '';
  for (let index = 0; index < text.length; index++) {
    const character = text.charAt(index);
    if (character !== '{' && character !== '}') literal += character;
    else if (text[index + 1] === character) literal += text.charAt(index++);
    else if (character === '}') fail(`"${text}" has a "}" that closes nothing`);
    else {
      const end = closingBrace(text, index + 1) ?? fail(`"${text}" has a "{" that is never closed`);
      const source = text.slice(index + 1, end);
      if (literal) parts.push(literal);
      if (tokenize(source).length > 0) parts.push({ ...context, source, inTemplate: true });
      literal = '';
      index = end;
    }
  }
  return literal ? [...parts, literal] : parts;
}

/** The text of a template, given the value of each of its expressions. */
export function expandTemplate(template: Template, valueOf: (expression: Expression) => Sequence): string {
  const textOf = (part: Expression): string =>
    valueOf(part)
      .map((item) => stringInTemplate(item, part))
      .join(' ');
  return template.map((part) => (typeof part === 'string' ? part : textOf(part))).join('');
}

export function stringInTemplate(item: Item, { source, location }: Expression): string {
  const text = stringOf(item);
  if (text !== undefined) return text;
  const message = `"${source}" gives a map, an array or a function, which has no text`;
  throw new PeciaError({ code: 'err:XD0051', message, location });
}

/** The expanded names of the variables that an expression mentions and does not bind itself. */
export function mentionedVariables({ source, namespaces }: Expression): string[] {
  const syntax = source.includes('$') ? parseXPath(source) : undefined;
  const expand = (lexical: string): string[] => {
    const name = resolveName(lexical, namespaces);
    return name ? [expandedName(name)] : [];
  };
  const free = ({ kind, label, operands, binds = [] }: Syntax): string[] => {
    if (kind === 'variable') return expand(label);
    const bound = binds.flatMap(expand);
    return operands.flatMap((operand) =>
      free(operand).filter((name) => operand !== operands.at(-1) || !bound.includes(name)),
    );
  };
  return syntax ? [...new Set(free(syntax))] : [];
}

/** A string or a comment that is never closed takes all that follows it. */
const UNCLOSED = ["'", '"', '(:'];

function closingBrace(template: string, from: number): number | undefined {
  let depth = 1;
  for (const { text, start } of tokensFrom(template, from)) {
    if (UNCLOSED.includes(text)) return undefined;
    if (text === '{') depth++;
    else if (text === '}' && --depth === 0) return start;
  }
  return undefined;
}
