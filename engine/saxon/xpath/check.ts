import { PeciaError } from '../../diagnostics/problem.js';
import { didYouMean } from '../../diagnostics/suggest.js';
import { mentionedVariables, type Expression, type Functions } from '../../model/expression.js';
import { explain, xpathCode } from '../errors.js';
import { bracedName } from '../names.js';
import { SaxonJS } from '../saxon-js.js';
import { routeCalls } from './calls.js';
import { staticOptions } from './static-context.js';

/** Throws the static error of an expression, if it has one. `variables` are the expanded names in scope. */
export function checkExpression(
  expression: Expression,
  variables: Iterable<string>,
  functions: Functions,
): void {
  const { source } = routeCalls(expression, functions);
  try {
    const params = Object.fromEntries(
      mentionedVariables({ ...expression, source }).map((name) => [bracedName(name), []]),
    );
    SaxonJS.XPath.compile(source, { ...staticOptions(expression), params });
  } catch (error) {
    const failure = explain(error, expression.location);
    // A type error found early counts only if the expression is ever evaluated.
    if (/:X[PQ]ST/.test(failure.problem.code)) throw failure;
  }
  // SaxonJS looks for a variable only when it needs the value.
  const known = new Set(variables);
  const unknown = mentionedVariables(expression).find((name) => !known.has(name));
  if (unknown === undefined) return;
  throw new PeciaError({
    ...xpathCode('XPST0008'),
    message: `there is no option or variable $${unknown} here`,
    location: expression.location,
    help: didYouMean(unknown, known),
  });
}
