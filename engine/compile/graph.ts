import type { Problem } from '../diagnostics/problem.js';
import type { Expression } from '../model/expression.js';
import type * as Model from '../model/pipeline.js';

// A checked pipeline: every name is resolved to a slot, and the steps of each block are in running order.

/** Where a port's documents or a variable's value are kept during a run. It starts with the id of its owner. */
export type Slot = `${number}:${string}`;

export function portSlot(owner: number, port: string): Slot {
  return `${owner}:${port}`;
}

export function variableSlot(owner: number, name: string): Slot {
  return `${owner}:$${name}`;
}

/** Holds the position and size of a loop's current iteration. */
export function iterationSlot(owner: number): Slot {
  return `${owner}:#iteration`;
}

/** Stands for "has finished", for `depends`. It never holds anything. */
export function completionSlot(owner: number): Slot {
  return `${owner}:#done`;
}

export function ownerOf(slot: Slot): number {
  return Number.parseInt(slot, 10);
}

/** What a group of expressions can see. Only what they mention is listed, so that cache keys stay narrow. */
export interface Bindings {
  readonly variables: ReadonlyMap<string, Slot>;
  /** The documents that give the context item; absent if there are none or they are not needed. */
  readonly context?: Input;
  readonly collection?: boolean;
  readonly iteration?: Slot;
}

export type Source =
  | { readonly kind: 'slot'; readonly slot: Slot }
  | { readonly kind: 'document'; readonly reference: Model.DocumentReference; readonly bindings: Bindings }
  | { readonly kind: 'inline'; readonly inline: Model.Inline; readonly bindings: Bindings };

export interface Input {
  readonly sources: readonly Source[];
  readonly select?: { readonly expression: Expression; readonly bindings: Bindings };
}

export interface BoundAssignment {
  readonly assignment: Model.Assignment;
  readonly bindings: Bindings;
}

export interface BoundOutput {
  readonly port: Model.OutputPort;
  readonly input: Input;
}

export interface Block {
  /** Owns the ports that the container offers to its steps: a pipeline's inputs, `current`, `error`. */
  readonly id: number;
  readonly nodes: readonly Node[];
  readonly outputs: readonly BoundOutput[];
  /** The slots outside the block that anything in it reads. */
  readonly free: readonly Slot[];
  /** The slots that each node reads from outside itself. */
  readonly needs: ReadonlyMap<Node, ReadonlySet<Slot>>;
  /** The slots that each node is the last to read. */
  readonly lastReads: ReadonlyMap<Node, readonly Slot[]>;
  /** Set on a branch or handler, which has a `message` and a `timeout` as a step does. */
  readonly clause?: { readonly step: Model.Subpipeline; readonly bindings: Bindings };
}

interface NodeOf<Kind, Step> {
  readonly kind: Kind;
  readonly id: number;
  readonly step: Step;
  readonly outputs: readonly Model.OutputPort[];
  /** The completion of each step that it waits for without reading from it. */
  readonly depends: readonly Slot[];
  /** For the step's `message`. */
  readonly bindings: Bindings;
}

export interface CallNode extends NodeOf<'call', Model.Call> {
  /** A port without sources reads its declared default. */
  readonly inputs: ReadonlyMap<string, Partial<Input>>;
  readonly options: readonly BoundAssignment[];
}

export interface ForEachNode extends NodeOf<'for-each', Model.ForEach> {
  readonly input: Input;
  readonly block: Block;
}

export interface ViewportNode extends NodeOf<'viewport', Model.Viewport> {
  readonly input: Input;
  /** A computed pattern may mention any variable in scope. */
  readonly matchBindings: Bindings;
  readonly block: Block;
}

export interface ChooseNode extends NodeOf<'choose', Model.Choose> {
  readonly branches: readonly {
    readonly test?: Expression;
    readonly bindings: Bindings;
    readonly block: Block;
  }[];
  /** What appears on the primary output if no branch runs. */
  readonly passThrough?: Input;
}

interface GroupNode extends NodeOf<'group', Model.Group> {
  readonly block: Block;
}

export interface TryNode extends NodeOf<'try', Model.Try> {
  readonly block: Block;
  readonly catches: readonly { readonly clause: Model.Catch; readonly block: Block }[];
  readonly finally?: Block;
}

export interface VariableNode extends BoundAssignment {
  readonly kind: 'variable';
  readonly id: number;
  readonly slot: Slot;
}

export type StepNode = CallNode | ForEachNode | ViewportNode | ChooseNode | GroupNode | TryNode;

export type Node = StepNode | VariableNode;

/** A compiled declaration. */
export interface Graph {
  /** Owns the slots of its input ports and options. */
  readonly id: number;
  readonly declaration: Model.Declaration;
  /** The default connection and `select` of each input port. */
  readonly inputs: ReadonlyMap<string, Partial<Input>>;
  /** What each option's default can see. */
  readonly defaults: ReadonlyMap<string, Bindings>;
  /** What each output's `serialization` can see. */
  readonly serializations: ReadonlyMap<string, Bindings>;
  /** Absent for a step function. */
  readonly block?: Block;
}

/** A pipeline with all that it calls. The same sources always give the same ids. */
export interface Program {
  readonly main: Model.Declaration;
  readonly graphs: ReadonlyMap<Model.Declaration, Graph>;
  readonly nodes: ReadonlyMap<number, Node>;
  /** Every slot that something reads. A loop does not keep results that nothing reads. */
  readonly read: ReadonlySet<Slot>;
  readonly expressions: readonly UncheckedExpression[];
}

/** An expression or sequence type that only the XPath engine can check. */
export interface UncheckedExpression {
  readonly expression: Expression;
  /** Those in scope, by expanded name. */
  readonly variables: readonly string[];
  readonly isType?: boolean;
  readonly step: Problem['step'];
}

export function graphOf(declaration: Model.Declaration, program: Program): Graph {
  const graph = program.graphs.get(declaration);
  if (!graph) throw new Error(`${declaration.label} was not compiled`);
  return graph;
}
