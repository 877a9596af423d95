import { StaleError } from '../../cache/store.js';
import { messageOf, PeciaError, type Problem } from '../../diagnostics/problem.js';
import { thrownFrom } from '../../diagnostics/stack.js';
import { Document } from '../../model/document.js';
import { createElement } from '../../xml/build.js';
import { NS, qname, type QName } from '../../xml/names.js';

/** The QName by which `catch` knows a problem. */
export function codeOf({ code, codeNamespace }: Problem): QName {
  return qname(code, codeNamespace ?? (code.startsWith('err:') ? NS.err : NS.pecia));
}

/** Whatever a step threw, as an error that names the step. An inner step's name is kept. */
export function blame(error: unknown, step: Problem['step']): Error {
  if (error instanceof StaleError) return error;
  if (error instanceof PeciaError) {
    if (error.problem.step) return error;
    return new PeciaError(
      { ...error.problem, step },
      error.others.map((problem) => ({ step, ...problem })),
    );
  }
  const location = thrownFrom(error);
  const failure = new PeciaError({
    code: 'step-failed',
    message: messageOf(error),
    location,
    step,
    help: location ? undefined : 'set PECIA_DEBUG=1 to see where this was thrown',
  });
  if (process.env.PECIA_DEBUG) console.error(error);
  return failure;
}

/** The `c:errors` document that `catch` and `finally` read (XProc 3.1, "The Error Vocabulary"). */
export function errorsDocument(problems: readonly Problem[]): Document {
  const errors = problems.map((problem) => {
    const { namespace, local, prefix: written } = codeOf(problem);
    const prefix = written || (namespace === NS.pecia ? 'pecia' : namespace && 'e');
    const { uri, line, column } = problem.location ?? problem.step?.location ?? {};
    const attributes = {
      name: problem.step?.name,
      code: prefix ? `${prefix}:${local}` : local,
      href: uri,
      line,
      column,
    };
    const element = createElement(qname('c:error', NS.c), attributes, problem.message);
    return prefix ? { ...element, namespaces: new Map([[prefix, namespace]]) } : element;
  });
  return Document.xml(createElement(qname('c:errors', NS.c), [], errors));
}
