import type { Problem } from '../../diagnostics/problem.js';
import type { Document } from '../../model/document.js';
import { NS } from '../../xml/names.js';
import { attributeOf, descendants, textOf } from '../../xml/query.js';
import { normalizeSpace } from '../../xml/whitespace.js';
import type { Verdict } from '../results.js';
import type { ProblemClaim } from '../scenario.js';
import { failed, PASSED, type Evidence } from './verdict.js';

type Said = Pick<Problem, 'code' | 'message'>;

export function judgeProblem({ type, code, message, partial }: ProblemClaim, evidence: Evidence): Verdict {
  const found = type === 'error' ? evidence.documents.flatMap(errorsIn) : warningsOf(evidence);
  // pecia's own codes are shown without the prefix that they have in a c:error.
  const hasCode = (each: Said): boolean => code === undefined || [code, `pecia:${code}`].includes(each.code);
  const hasMessage = (each: Said): boolean => {
    const [text, wanted] = [normalizeSpace(each.message), normalizeSpace(message ?? each.message)];
    return partial ? text.includes(wanted) : text === wanted;
  };
  if (found.some((each) => hasCode(each) && hasMessage(each))) return PASSED;
  return differs(`the ${type} ${[code, message].filter(Boolean).join(': ')}`, found);
}

export function judgeWarnings(codes: readonly string[], evidence: Evidence): Verdict {
  const found = warningsOf(evidence);
  const complete = codes.every((code) => found.some((warning) => warning.code === code));
  if (complete && found.every(({ code }) => codes.includes(code))) return PASSED;
  return differs(codes.length > 0 ? `the warnings ${codes.join(', ')}` : 'no warning', found);
}

function differs(expected: string, found: readonly Said[]): Verdict {
  const actual = found.map(({ code, message }) => `${code}: ${message}`).join('\n') || 'none';
  return failed({
    message: `expected ${expected}, found${found.length > 1 ? '\n' : ' '}${actual}`,
    expected,
    actual,
  });
}

function warningsOf({ scene }: Evidence): Said[] {
  return scene.outcome.diagnostics.filter(({ severity }) => severity === 'warning');
}

function errorsIn(document: Document): Said[] {
  return descendants(document.tree, 'error')
    .filter(({ name }) => name.namespace === NS.c)
    .map((error) => ({ code: attributeOf(error, 'code') ?? '', message: textOf(error) }));
}
