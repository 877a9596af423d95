// Testing each node against a pattern such as `l[1]` counts its siblings again and again. Instead, the pattern
// becomes the expression that XSLT 3.0 defines it by (5.5.3, "The Meaning of a Pattern"), which is evaluated once.
import { PeciaError } from '../../diagnostics/problem.js';
import type { Focus, Resources } from '../../model/context.js';
import type { Document } from '../../model/document.js';
import type { Expression, Functions } from '../../model/expression.js';
import type { NodeItem } from '../../model/values.js';
import { callAt, expandCalls, functionKey } from '../../model/xpath-syntax/calls.js';
import { parseXPath } from '../../model/xpath-syntax/parse.js';
import type { Syntax } from '../../model/xpath-syntax/syntax.js';
import type { Namespaces } from '../../xml/names.js';
import { xpathCode } from '../errors.js';
import { checkExpression } from './check.js';
import { evaluate } from './evaluate.js';

const SET_OPERATORS = ['|', 'union', 'intersect', 'except'];
const ROOT_FUNCTIONS = ['doc', 'id', 'element-with-id', 'key', 'root'];
const AXES = ['child', 'descendant', 'attribute', 'self', 'descendant-or-self', 'namespace'];

const ALL_NODES = '(. | .//node() | .//@*)';

export function match(
  pattern: Expression,
  document: Document,
  focus: Focus,
  resources: Resources,
  functions?: Functions,
): NodeItem[] {
  const expression = { ...pattern, source: selectionOf(pattern) };
  const selected = evaluate(
    expression,
    { variables: focus.variables, context: document },
    resources,
    functions,
  );
  return selected.filter((item): item is NodeItem => item.kind === 'node' && item.document === document);
}

/** Throws the static error of a pattern, if it has one. */
export function checkPattern(pattern: Expression, variables: Iterable<string>, functions: Functions): void {
  checkExpression({ ...pattern, source: selectionOf(pattern) }, variables, functions);
}

function selectionOf({ source, namespaces, location }: Expression): string {
  const refuse = (): never => {
    const message = `"${source}" is not a selection pattern`;
    const help = 'write it as in the match attribute of an XSLT template';
    throw new PeciaError({ ...xpathCode('XTSE0340'), message, location, help });
  };
  const select = (syntax: Syntax): string => {
    if (syntax.kind === 'operation' && SET_OPERATORS.includes(syntax.label))
      return `(${syntax.operands.map(select).join(` ${syntax.label} `)})`;
    const start = startOf(stepsOf(syntax), namespaces) ?? refuse();
    const path = source.slice(syntax.start, syntax.end);
    const bound = expandCalls({ source: path, namespaces }, (call) =>
      functionKey(call) === 'current' && call.arity === 0 ? () => '$pecia-current' : undefined,
    );
    if (bound === path) return `(${start}${path})`;
    // `current()` is the node that is being matched, so such a path is evaluated for each node in turn.
    return `(for $pecia-current in ${ALL_NODES} return ((${start}${bound}) intersect $pecia-current))`;
  };
  return `${select(parseXPath(source) ?? refuse())}/.`;
}

/** The steps of a path, without their predicates. */
function stepsOf(syntax: Syntax): Syntax[] {
  const { kind, operands } = syntax;
  if (kind === 'path') return operands.flatMap(stepsOf);
  if (kind === 'filter') return operands.slice(0, 1).flatMap(stepsOf);
  return kind === 'root' ? [syntax, ...operands.flatMap(stepsOf)] : [syntax];
}

/** What must stand before a path to find it anywhere in a document; undefined if the path is no pattern. */
function startOf([first, ...others]: readonly Syntax[], namespaces: Namespaces): string | undefined {
  if (!first || !others.every(leadsDown)) return undefined;
  if (first.kind === 'context') return others.length === 0 ? `${ALL_NODES}/` : undefined;
  if (first.kind === 'step' && first.label === 'document-node()') return 'self::';
  if (leadsDown(first)) return './/';
  const call = callAt(first, namespaces);
  const isRooted = call
    ? ROOT_FUNCTIONS.includes(functionKey(call))
    : ['root', 'variable'].includes(first.kind);
  return isRooted ? '' : undefined;
}

function leadsDown({ kind, label }: Syntax): boolean {
  const axis = /^([a-z-]+)::/.exec(label)?.[1] ?? 'child';
  return kind === 'group' || (kind === 'step' && AXES.includes(axis));
}
