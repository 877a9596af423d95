import { blankLiterals } from '../../model/expression.js';
import { expandedName, NCNAME, NS, resolveName, type Namespaces } from '../../xml/names.js';
import { LEGACY_NS } from './names.js';
import type { Scope } from './scope.js';

const FUNCTION_CALL = new RegExp(
  `(${NCNAME}):(base-uri|resolve-uri|value-available|step-available)\\s*\\(`,
  'gu',
);

const CONTEXT_BASE_URI = '(.[. instance of node()]/base-uri(), static-base-uri())[1]';

/** An expression in which the functions that XProc 3.1 dropped are spelled out. */
export function upgradeExpression(source: string, namespaces: Namespaces, scope: Scope): string {
  const syntax = blankLiterals(source);
  const call = [...syntax.matchAll(FUNCTION_CALL)].find(([, prefix = '']) => namespaces.get(prefix) === NS.p);
  const bounds = call && argumentBounds(syntax, call.index + call[0].length);
  if (!call || !bounds) return source;

  const upgrade = (part: string): string => upgradeExpression(part, namespaces, scope);
  const args = bounds
    .slice(1)
    .map((end, index) => upgrade(source.slice(bounds[index], end - 1)))
    .filter((argument) => argument.trim() !== '');
  const spelled = spellOut(call, args, namespaces, scope) ?? `${call[0]}${args.join(',')})`;
  return source.slice(0, call.index) + spelled + upgrade(source.slice(bounds.at(-1)));
}

/** The start of the first argument, then the index after each comma and after the closing parenthesis. */
function argumentBounds(syntax: string, start: number): number[] | undefined {
  const bounds = [start];
  let depth = 0;
  for (let index = start; index < syntax.length; index++) {
    const character = syntax.charAt(index);
    if ('([{'.includes(character)) depth++;
    else if (character === ',' && depth === 0) bounds.push(index + 1);
    else if (')]}'.includes(character) && depth-- === 0) return [...bounds, index + 1];
  }
  return undefined;
}

function spellOut(
  [, prefix = '', local]: RegExpExecArray,
  args: readonly string[],
  namespaces: Namespaces,
  scope: Scope,
): string | undefined {
  const [first, second] = args;
  if (local === 'base-uri') return `base-uri(${first ?? '.'})`;
  if (first === undefined) return undefined;
  if (local === 'resolve-uri') {
    return `resolve-uri(${first}, ${second ?? (scope.hasDefault ? CONTEXT_BASE_URI : 'static-base-uri()')})`;
  }
  const name = resolveName(/^\s*(['"])(.*)\1\s*$/.exec(first)?.[2] ?? '', namespaces);
  if (!name) return undefined;
  const key = expandedName(name);
  if (local === 'step-available') {
    const types = name.namespace === NS.p ? [key, expandedName({ ...name, namespace: LEGACY_NS.p1 })] : [key];
    return `(${types.map((type) => `${prefix}:step-available(${literal(type)})`).join(' or ')})`;
  }
  if (scope.bindings.has(key)) return `exists($${key})`;
  return `(if (${second ?? 'true()'}) then ${raise('XD0033', `there is no option or variable "${key}"`)} else false())`;
}

/** An attribute's value as XProc 1.0 has it. A typed string would break `$n + 1`. */
export function untyped(text: string): string {
  return `Q{${NS.xs}}untypedAtomic(${literal(text)})`;
}

/** The `select` of a port, which in XProc 1.0 may give only elements and documents. */
export function selectingElements(source: string): string {
  const refusal = raise('XD0016', 'in XProc 1.0, select on an input must give elements or documents');
  return `(${source}) ! (if (. instance of element() or . instance of document-node()) then . else ${refusal})`;
}

/** An expression that fails with one of XProc's codes. */
export function raise(code: string, message: string): string {
  return `error(QName('${NS.err}', 'err:${code}'), ${literal(message)})`;
}

export function literal(text: string): string {
  return `'${text.replaceAll("'", "''")}'`;
}
