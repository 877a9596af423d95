import { asSimple, type SimpleExpression } from '../../compile/simple-expression.js';
import type { Program } from '../../compile/graph.js';
import { PeciaError, throwProblems, type Problem } from '../../diagnostics/problem.js';
import type { Resources } from '../../model/context.js';
import { Document } from '../../model/document.js';
import type { Expression } from '../../model/expression.js';
import { atomic, truthOf, type NodeItem, type Sequence } from '../../model/values.js';
import type * as Saxon from '../../saxon/index.js';
import type { Evaluation } from './evaluation.js';
import { propertiesOf, xprocFunctions } from './functions.js';

let loaded: Promise<typeof Saxon> | undefined;

export function saxon(): Promise<typeof Saxon> {
  return (loaded ??= import('../../saxon/index.js'));
}

export async function evaluateXPath(
  expression: Expression,
  evaluation: Evaluation,
  resources: Resources,
): Promise<Sequence> {
  const simple = asSimple(expression);
  const quick = simple && evaluateSimple(simple, evaluation);
  if (quick) return quick;
  try {
    return (await saxon()).evaluate(
      expression,
      evaluation,
      resources,
      xprocFunctions(expression, evaluation),
    );
  } catch (error) {
    if (!(error instanceof PeciaError) || !error.problem.code.endsWith('XPDY0002')) throw error;
    const count = evaluation.documentCount ?? 0;
    throw new PeciaError({
      code: count > 1 ? 'err:XD0065' : 'err:XD0001',
      message: `"${expression.source}" needs one document as its context, but there ${count > 1 ? `are ${count}` : 'is none'}`,
      location: expression.location,
      help: count > 1 ? 'put the step inside for-each' : 'put a step with a result before this one',
    });
  }
}

export async function testXPath(
  expression: Expression,
  evaluation: Evaluation,
  resources: Resources,
): Promise<boolean> {
  const truth = truthOf(await evaluateXPath(expression, evaluation, resources));
  if (truth !== undefined) return truth;
  const message = `"${expression.source}" is neither true nor false`;
  throw new PeciaError({ code: 'err:XD0030', message, location: expression.location });
}

export async function matchPattern(
  pattern: Expression,
  document: Document,
  evaluation: Evaluation,
  resources: Resources,
): Promise<NodeItem[]> {
  return (await saxon()).match(pattern, document, evaluation, resources, xprocFunctions(pattern, evaluation));
}

/** The part of the static check that needs the XPath engine. */
export async function checkExpressions({ expressions }: Program): Promise<void> {
  const problems: Problem[] = [];
  for (const { expression, variables } of expressions) {
    try {
      (await saxon()).checkExpression(expression, variables, xprocFunctions(expression, {}));
    } catch (error) {
      if (!(error instanceof PeciaError)) throw error;
      problems.push({ ...error.problem, code: 'err:XS0107', codeNamespace: undefined });
    }
  }
  throwProblems(problems);
}

/** Undefined where the XPath engine has to take over, if only to word the error. */
function evaluateSimple(simple: SimpleExpression, evaluation: Evaluation): Sequence | undefined {
  const { context, variables } = evaluation;
  switch (simple.kind) {
    case 'constant':
      return simple.value;
    case 'variable':
      return variables?.get(simple.name);
    case 'context':
      return context instanceof Document ? context.value : context;
    case 'property':
      return context instanceof Document ? (propertiesOf(context).get(simple.name) ?? []) : undefined;
    default: {
      const operand = evaluateSimple(simple.operand, evaluation);
      const truth = operand && (simple.kind === 'not' ? truthOf(operand) : operand.length > 0);
      return truth === undefined
        ? undefined
        : [atomic('boolean', String(truth === (simple.kind === 'exists')))];
    }
  }
}
