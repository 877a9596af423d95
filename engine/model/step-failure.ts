import { PeciaError, type Problem } from '../diagnostics/problem.js';
import type { XmlNode } from '../xml/tree.js';

/** A failure that brings content for its `c:error` element, as that of `p:error` does. */
export class StepFailure extends PeciaError {
  readonly content: readonly XmlNode[];

  constructor(problem: Problem, content: readonly XmlNode[]) {
    super(problem);
    this.content = content;
  }
}
