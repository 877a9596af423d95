import { expandedName, NS, resolveName, type Namespaces, type QName } from '../../xml/names.js';
import { parseXPath } from './parse.js';
import { editSource, partsOf, type Syntax } from './syntax.js';

/** XPath source, and the bindings of its prefixes. */
export interface XPathSource {
  readonly source: string;
  readonly namespaces: Namespaces;
}

/** A place where a function is named: `f(a)`, `a => f()` or `f#1`. */
export interface Call {
  readonly name: QName;
  readonly arity: number;
  readonly syntax: Syntax;
}

/** Gives the source of a call, given that of its arguments. Each is fit to stand before a comma or a keyword. */
export type Expansion = (...args: string[]) => string;

export function callAt(syntax: Syntax, namespaces: Namespaces): Call | undefined {
  if (syntax.kind !== 'call' && syntax.kind !== 'reference') return undefined;
  // The XPath engine binds `fn` by itself.
  const written = namespaces.has('fn') ? syntax.label : syntax.label.replace(/^fn:/, '');
  const name = resolveName(written, namespaces);
  if (!name) return undefined;
  const namespace = name.local === written ? NS.fn : name.namespace;
  return { name: { ...name, namespace }, arity: syntax.arity ?? syntax.operands.length, syntax };
}

/** The local name of a standard function; the expanded name of any other. */
export function functionKey({ name }: Call): string {
  if (name.namespace === NS.fn) return name.local;
  return name.namespace ? expandedName(name) : `Q{}${name.local}`;
}

export function callsIn({ source, namespaces }: XPathSource): Call[] {
  const syntax = parseXPath(source);
  return syntax ? partsOf(syntax).flatMap((part) => callAt(part, namespaces) ?? []) : [];
}

/** The source with each call replaced for which there is an expansion. A syntax error leaves it as it is. */
export function expandCalls(
  { source, namespaces }: XPathSource,
  expansionOf: (call: Call) => Expansion | undefined,
): string {
  const syntax = parseXPath(source);
  if (!syntax) return source;
  const expanded = editSource(source, syntax, (part, edited) => {
    const call = callAt(part, namespaces);
    const expansion = call && expansionOf(call);
    return expansion && expand(call, expansion, edited);
  });
  return source.slice(0, syntax.start) + expanded + source.slice(syntax.end);
}

/** An argument that the call leaves open, as in `f#1` or `f(?)`, becomes the parameter of a function. */
function expand({ arity, syntax }: Call, expansion: Expansion, edited: (part: Syntax) => string): string {
  const parameters: string[] = [];
  const args = Array.from({ length: arity }, (_, index) => {
    const operand = syntax.operands[index];
    if (operand && operand.kind !== 'placeholder') return delimited(edited(operand));
    parameters.push(`$pecia-parameter-${index}`);
    return `$pecia-parameter-${index}`;
  });
  const body = expansion(...args);
  const isFunction = syntax.kind === 'reference' || parameters.length > 0;
  return isFunction ? `(function(${parameters.join(', ')}) { ${body} })` : `(${body})`;
}

/** After a lone slash, a keyword such as `return` would be read as a step. */
function delimited(argument: string): string {
  return argument.endsWith('/') ? `(${argument})` : argument;
}
