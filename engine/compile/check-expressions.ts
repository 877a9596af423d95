import { PeciaError, throwProblems, type Diagnostic, type Problem } from '../diagnostics/problem.js';
import { saxon } from '../xpath/evaluate.js';
import { xprocFunctions } from '../xpath/functions.js';
import type { Program } from './graph.js';

/** The part of the static check that needs the XPath engine. Throws its errors, and gives its warnings. */
export async function checkExpressions({ expressions }: Program): Promise<Diagnostic[]> {
  const problems: Problem[] = [];
  const warnings: Diagnostic[] = [];
  for (const { expression, variables, isType, step } of expressions) {
    const checked = isType ? { ...expression, source: `() instance of ${expression.source}` } : expression;
    try {
      const { checkExpression, checkPattern } = await saxon();
      (expression.isPattern ? checkPattern : checkExpression)(
        checked,
        variables,
        xprocFunctions(expression, { byPipeline: true }),
      );
    } catch (error) {
      if (!(error instanceof PeciaError)) throw error;
      const { message, help } = error.problem;
      const { source, written = source, location, isXProc1 } = expression;
      const fault = `"${written}" is not ${isType ? 'a sequence type' : 'valid XPath'}: ${message}`;
      const problem = { code: isType ? 'err:XS0096' : 'err:XS0107', message: fault, location, help, step };
      if (isType || !isXProc1) problems.push(problem);
      else {
        const remark = 'in XProc 1.0, this fails only if it is evaluated';
        warnings.push({ ...problem, severity: 'warning', code: 'err:XD0023', help: help ?? remark });
      }
    }
  }
  throwProblems(problems);
  return warnings;
}
