import type { Focus } from '../model/context.js';
import type { Sequence } from '../model/values.js';

/** The dynamic context of a pipeline's expression. */
export interface Evaluation extends Focus {
  /** Set if the pipeline evaluates it, which gives errors XProc's codes. A step sees XPath's and chooses its own. */
  readonly byPipeline?: boolean;
  /** The position and size of the innermost loop's iteration. */
  readonly iteration?: Sequence;
  /** How many documents there were, if that is why there is no context item. */
  readonly documentCount?: number;
}
