import { installHelp } from '../../diagnostics/missing-package.js';
import { StaleError } from '../../cache/store.js';
import type { StepIdentity } from '../../compile/signature.js';
import { messageOf, PeciaError, type Problem } from '../../diagnostics/problem.js';
import { thrownFrom } from '../../diagnostics/stack.js';
import { Document } from '../../model/document.js';
import { StepFailure } from '../../model/step-failure.js';
import { createElement } from '../../xml/build.js';
import { NS, qname, type QName } from '../../xml/names.js';
import type { XmlContent, XmlElement } from '../../xml/tree.js';

/** The QName by which `catch` knows a problem. */
export function codeOf({ code, codeNamespace }: Problem): QName {
  return qname(code, codeNamespace ?? (code.startsWith('err:') ? NS.err : NS.pecia));
}

/** Whatever a step threw, as an error that names the step. An inner step's name is kept. */
export function blame(error: unknown, step: Problem['step']): Error {
  if (error instanceof StaleError) return error;
  if (error instanceof PeciaError) {
    if (error.problem.step) return error;
    const problem = { ...error.problem, step };
    const others = error.others.map((other) => ({ step, ...other }));
    return error instanceof StepFailure
      ? new StepFailure(problem, error.content, others)
      : new PeciaError(problem, others);
  }
  const location = thrownFrom(error);
  const failure = new PeciaError({
    code: 'step-failed',
    message: messageOf(error),
    location,
    step,
    help:
      installHelp(messageOf(error)) ??
      (location ? undefined : 'set PECIA_DEBUG=1 to see where this was thrown'),
  });
  if (process.env.PECIA_DEBUG) console.error(error);
  return failure;
}

/** The `c:errors` document that `catch` and `finally` read (XProc 3.1, "The Error Vocabulary"). */
export function errorsDocument(problems: readonly Problem[], content?: XmlContent): Document {
  const errors = problems.map((problem, index) =>
    errorElement(problem, index === 0 && content ? content : problem.message),
  );
  return Document.xml(createElement(qname('c:errors', NS.c), [], errors));
}

function errorElement(problem: Problem, content: XmlContent): XmlElement {
  const namespaces = new Map<string, string>([['c', NS.c]]);
  const written = ({ namespace, local, prefix }: QName): string => {
    if (!namespace) return local;
    const wanted = prefix || (namespace === NS.p ? 'p' : namespace === NS.pecia ? 'pecia' : 'ns');
    const free = (namespaces.get(wanted) ?? namespace) === namespace ? wanted : `${wanted}${namespaces.size}`;
    namespaces.set(free, namespace);
    return `${free}:${local}`;
  };
  const step: StepIdentity | undefined = problem.step;
  const type = step?.qName;
  const code = written(codeOf(problem));
  const { uri, line, column } = problem.location ?? step?.location ?? {};
  const attributes = { name: step?.name, type: type && written(type), code, href: uri, line, column };
  return { ...createElement(qname('c:error', NS.c), attributes, content), namespaces };
}
