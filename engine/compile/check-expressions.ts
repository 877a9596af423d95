import { PeciaError, throwProblems, type Problem } from '../diagnostics/problem.js';
import { saxon } from '../xpath/evaluate.js';
import { xprocFunctions } from '../xpath/functions.js';
import type { Program } from './graph.js';

/** The part of the static check that needs the XPath engine. */
export async function checkExpressions({ expressions }: Program): Promise<void> {
  const problems: Problem[] = [];
  for (const { expression, variables, isType, step } of expressions) {
    const checked = isType ? { ...expression, source: `() instance of ${expression.source}` } : expression;
    try {
      const { checkExpression, checkPattern } = await saxon();
      (expression.isPattern ? checkPattern : checkExpression)(checked, variables, xprocFunctions(expression));
    } catch (error) {
      if (!(error instanceof PeciaError)) throw error;
      const { message, help } = error.problem;
      problems.push({
        code: isType ? 'err:XS0096' : 'err:XS0107',
        message: `"${expression.source}" is not ${isType ? 'a sequence type' : 'valid XPath'}: ${message}`,
        location: expression.location,
        help,
        step,
      });
    }
  }
  throwProblems(problems);
}
