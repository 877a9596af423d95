import { PeciaError, type Problem } from '../diagnostics/problem.js';
import type { XmlNode } from '../xml/tree.js';

/** A failure that brings content for its first `c:error` element: the source of `p:error`, or a validation report. */
export class StepFailure extends PeciaError {
  readonly content: readonly XmlNode[];

  constructor(problem: Problem, content: readonly XmlNode[], others: readonly Problem[] = []) {
    super(problem, others);
    this.content = content;
  }
}
