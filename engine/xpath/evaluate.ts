import { PeciaError } from '../diagnostics/problem.js';
import { Document } from '../model/document.js';
import type { Expression } from '../model/expression.js';
import { atomic, truthOf, type NodeItem, type Sequence } from '../model/values.js';
import type * as Saxon from '../saxon/index.js';
import { NS } from '../xml/names.js';
import { warnOfBareNames } from './bare-names.js';
import type { Evaluation } from './evaluation.js';
import { propertiesOf, valueOf, xprocFunctions, type XPathResources } from './functions.js';
import { asSimple, type SimpleExpression } from './simple-expression.js';

export type Engine = typeof Saxon;

let loaded: Promise<Engine> | undefined;

export function saxon(): Promise<Engine> {
  return (loaded ??= import('../saxon/index.js'));
}

/** Loads the XPath engine only if the expression needs it. */
export async function evaluateXPath(
  expression: Expression,
  evaluation: Evaluation,
  resources: XPathResources,
): Promise<Sequence> {
  const simple = asSimple(expression);
  const quick = simple && evaluateSimple(simple, evaluation);
  if (quick) return quick;
  const result = evaluateWith(await saxon(), expression, evaluation, resources);
  // In XProc, a name without a prefix is often meant: it asks whether a document lacks its namespace.
  if (evaluation.context instanceof Document && /\.ya?ml$/i.test(expression.location?.uri ?? ''))
    warnOfBareNames(expression, evaluation.context, resources);
  return result;
}

export function evaluateWith(
  engine: Engine,
  expression: Expression,
  evaluation: Evaluation,
  resources: XPathResources,
): Sequence {
  try {
    return engine.evaluate(
      expression,
      evaluation,
      resources,
      xprocFunctions(expression, evaluation, resources),
    );
  } catch (error) {
    throw error instanceof PeciaError ? inXProcTerms(error, expression, evaluation) : error;
  }
}

function inXProcTerms(
  error: PeciaError,
  expression: Expression,
  { documentCount = 0, byPipeline }: Evaluation,
): PeciaError {
  const { source, written = source, location, inTemplate, isXProc1 } = expression;
  const { code, codeNamespace, message } = error.problem;
  if (codeNamespace !== NS.xqtErrors) return error;
  if (code === 'err:XPDY0002') {
    const many = documentCount > 1;
    return new PeciaError({
      code: missingContextCode(expression, many),
      message: `"${written}" needs one document as its context, but there ${many ? `are ${documentCount}` : 'is none'}`,
      location,
      help: many ? 'put the step inside for-each' : 'put a step with a result before this one',
    });
  }
  if (!byPipeline && !isXProc1) return error;
  const isStatic = /^err:X(PST|TSE)/.test(code);
  return new PeciaError({
    ...error.problem,
    code: isXProc1 ? 'err:XD0023' : isStatic ? 'err:XS0107' : inTemplate ? 'err:XD0050' : 'err:XD0030',
    codeNamespace: undefined,
    message: `"${written}" cannot be evaluated: ${message} (${code})`,
  });
}

function missingContextCode({ isXProc1, inTemplate }: Expression, isSequence: boolean): string {
  if (isXProc1) return isSequence ? 'err:XD0008' : 'err:XD0026';
  return isSequence && inTemplate ? 'err:XD0065' : 'err:XD0001';
}

export async function testXPath(
  expression: Expression,
  evaluation: Evaluation,
  resources: XPathResources,
): Promise<boolean> {
  const truth = truthOf(await evaluateXPath(expression, evaluation, resources));
  if (truth !== undefined) return truth;
  const message = `"${expression.written ?? expression.source}" is neither true nor false`;
  throw new PeciaError({ code: 'err:XD0030', message, location: expression.location });
}

export async function matchPattern(
  pattern: Expression,
  document: Document,
  evaluation: Evaluation,
  resources: XPathResources,
): Promise<NodeItem[]> {
  const functions = xprocFunctions(pattern, evaluation, resources);
  try {
    const matches = (await saxon()).match(pattern, document, evaluation, resources, functions);
    if (matches.length === 0) warnOfBareNames(pattern, document, resources);
    return matches;
  } catch (error) {
    throw error instanceof PeciaError ? inXProcTerms(error, pattern, evaluation) : error;
  }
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
      return context instanceof Document ? valueOf(context) : context;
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
