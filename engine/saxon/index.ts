// The only door to SaxonJS. Import this module on first need: loading it takes a third of a second.
import type { Focus, Resources, Transformation, TransformationResult } from '../model/context.js';
import type { Document } from '../model/document.js';
import type { Expression } from '../model/expression.js';
import type { NodeItem, Sequence } from '../model/values.js';

/** Functions that the caller adds to XPath, by expanded name. Each takes as many arguments as it is given. */
export type HostFunctions = ReadonlyMap<
  string,
  { readonly arity: readonly number[]; readonly call: (...args: Sequence[]) => Sequence }
>;

export declare function evaluate(
  expression: Expression,
  focus: Focus,
  resources: Resources,
  functions?: HostFunctions,
): Sequence;

/** Throws the static error of an expression, if it has one. `variables` are the expanded names in scope. */
export declare function checkExpression(
  expression: Expression,
  variables: Iterable<string>,
  functions?: HostFunctions,
): void;

/** Converts a value to a sequence type by XPath's function conversion rules. */
export declare function convert(value: Sequence, as: Expression): Sequence;

export declare function match(
  pattern: Expression,
  document: Document,
  focus: Focus,
  resources: Resources,
  functions?: HostFunctions,
): NodeItem[];

export declare function transform(
  request: Transformation,
  resources: Resources,
): Promise<TransformationResult>;
