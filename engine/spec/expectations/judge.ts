import { PeciaError } from '../../diagnostics/problem.js';
import { describeRange } from '../compare/documents.js';
import type { Verdict } from '../results.js';
import type { Claim } from '../scenario.js';
import { judgeComparison } from './compare.js';
import { judgeCustom } from './custom.js';
import { judgeProblem, judgeWarnings } from './problems.js';
import { judgeText } from './text.js';
import { judgeValidity } from './validate.js';
import { failed, PASSED, type Evidence } from './verdict.js';
import { judgeXPath } from './xpath.js';

/** Throws `PeciaError` if the claim cannot be judged. */
export function judge(claim: Claim, evidence: Evidence): Verdict | Promise<Verdict> {
  switch (claim.type) {
    case 'compare':
      return judgeComparison(claim.documents, claim.rules, evidence);
    case 'xpath':
      return judgeXPath(claim, evidence);
    case 'count':
      return judgeCount(claim.min, claim.max, evidence);
    case 'contains':
    case 'lacks':
    case 'matches':
      return judgeText(claim, evidence);
    case 'error':
    case 'warning':
      return judgeProblem(claim, evidence);
    case 'warnings':
      return judgeWarnings(claim.codes, evidence);
    case 'validate':
      return judgeValidity(claim, evidence);
    case 'unreadable':
      throw new PeciaError(claim.problem);
    case 'custom':
      return judgeCustom(claim.call, claim.documents, evidence);
  }
}

function judgeCount(
  min: number | undefined,
  max: number | undefined,
  { context, documents, scene }: Evidence,
): Verdict {
  const { length } = documents;
  if (length >= (min ?? 0) && length <= (max ?? Infinity)) return PASSED;
  if (length > 0 && context.documents.every(({ type }) => type === 'errors')) {
    return failed({ message: 'the step failed', problems: scene.outcome.errors });
  }
  const expected = describeRange(min, max);
  return failed({
    message: `expected ${expected}, found ${length || 'none'}`,
    expected,
    actual: String(length),
  });
}
