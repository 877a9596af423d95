import type { Location } from '../diagnostics/problem.js';
import type { QName } from '../xml/names.js';
import type { StepContext } from './context.js';
import type { Document } from './document.js';
import type { Expression, StaticContext, Template } from './expression.js';
import type { Sequence } from './values.js';

// The pipeline model is XProc 3.1's. The YAML and XProc readers both produce it; one checker compiles it.

/** A step type: its signature, and either the steps it consists of or the function that does its work. */
export interface Declaration {
  readonly type?: QName;
  /** What messages and YAML pipelines call it. */
  readonly label: string;
  /** The name by which its own steps read its input ports. */
  readonly name?: string;
  readonly description?: string;
  readonly location?: Location;
  readonly inputs: readonly InputPort[];
  readonly outputs: readonly OutputPort[];
  readonly options: readonly OptionDeclaration[];
  /** Static options in scope from outside it, by expanded name. */
  readonly statics?: ReadonlyMap<string, Sequence>;
  readonly steps?: readonly Step[];
  readonly run?: StepFunction;
  /** Each call is a unit of its own in the cache. */
  readonly costly?: boolean;
  /** Plumbing of the bundled pipelines, which `pecia list` and the reference leave out. */
  readonly internal?: boolean;
  /** For `p:run` and `cx:eval`: reads the pipeline that arrives on a port. A library gives none. */
  readonly load?: (inputs: Ports, options: ReadonlyMap<string, Argument>) => Promise<Declaration | undefined>;
  readonly psviRequired?: boolean;
  /** The declarations that were read with it, which must be correct even if nothing calls them. */
  readonly peers?: readonly Declaration[];
}

/** An output that is implicit, or declared without a name. */
export const UNNAMED_OUTPUT = '#result';

/** The anonymous input of `p:run`. */
export const PIPELINE_PORT = '#pipeline';

export type Ports = ReadonlyMap<string, readonly Document[]>;

/** An option's value, already of its declared type, and where it was written. */
export interface Argument {
  readonly value: Sequence;
  readonly context: StaticContext;
}

export type StepFunction = (
  inputs: Ports,
  options: ReadonlyMap<string, Argument>,
  context: StepContext,
) => Promise<Ports>;

export interface Port {
  readonly port: string;
  readonly primary: boolean;
  readonly sequence: boolean;
  /** A `content-types` list: `any`, `xml html`, `text/csv`… */
  readonly contentTypes: string;
  readonly description?: string;
  readonly location?: Location;
}

export interface InputPort extends Port {
  /** What the port reads when a call does not connect it. */
  readonly connections?: readonly Connection[];
  readonly select?: Expression;
  /** Marks what was a parameter port in XProc 1.0, for the callers outside any pipeline. */
  readonly parameters?: 'primary' | 'secondary';
}

export interface OutputPort extends Port {
  /** Absent on a primary port that reads the last step. */
  readonly connections?: readonly Connection[];
  readonly serialization?: Value;
}

export interface OptionDeclaration {
  readonly name: QName;
  readonly required: boolean;
  readonly description?: string;
  readonly location?: Location;
  /** A sequence type. */
  readonly as?: Expression;
  /** A `path` arrives as an absolute URI. YAML takes an `expression` as written, not as a template. */
  readonly form?: 'path' | 'expression';
  /** For a path: short names that stand for bundled files. */
  readonly named?: Readonly<Record<string, string>>;
  /** For a path: it names the build folder, which is not published itself and so can hold the record of outputs. */
  readonly keepsRecord?: boolean;
  /** The only values allowed. */
  readonly values?: Sequence;
  readonly default?: Value;
  /** The default as `describe` shows it. A step function applies its defaults itself. */
  readonly defaultText?: string;
  /** Set on a static option, whose value is fixed while the pipeline is read. */
  readonly staticValue?: Sequence;
}

/** How a value is written. */
export type Value =
  | { readonly kind: 'constant'; readonly value: Sequence }
  /** `asText` joins the result into one untyped string, as XProc 1.0 does; `if-any` leaves an empty one empty. */
  | { readonly kind: 'select'; readonly expression: Expression; readonly asText?: 'always' | 'if-any' }
  /** Gives one untyped string. */
  | { readonly kind: 'template'; readonly template: Template }
  /** A template for a file path, whose parts are names and not URI syntax. Gives a URI reference. */
  | { readonly kind: 'path'; readonly template: Template }
  | { readonly kind: 'sequence'; readonly items: readonly Value[] }
  | { readonly kind: 'map'; readonly entries: readonly (readonly [string, Value])[] };

/** A `p:with-option`, an option shortcut or a `p:variable`. */
export interface Assignment {
  readonly name: QName;
  readonly value: Value;
  readonly context: StaticContext;
  readonly as?: Expression;
  /** Where its context item comes from, if not from the default readable port. */
  readonly connections?: readonly Connection[];
  /** The documents are the default collection instead of the context item. */
  readonly collection?: boolean;
  /** YAML's rules: an atomic value of another type is cast, and an empty value lets the option's default apply. */
  readonly loose?: boolean;
}

export type Connection = Pipe | DocumentReference | Inline;

export interface Pipe {
  readonly kind: 'pipe';
  readonly step?: string;
  readonly port?: string;
  readonly location?: Location;
}

export interface DocumentReference {
  readonly kind: 'document';
  readonly href: Value;
  readonly context: StaticContext;
  readonly contentType?: string;
  readonly parameters?: Expression;
  readonly properties?: Expression;
  /** Parse it on first use rather than at once. */
  readonly lazy?: boolean;
}

/** A document written in the pipeline. */
export interface Inline {
  readonly kind: 'inline';
  /** The expressions of its value templates. */
  readonly expressions: readonly Expression[];
  /** Makes the document, given the value of each of `expressions`. */
  readonly build: (valueOf: (expression: Expression) => Sequence) => Document;
  readonly properties?: Expression;
  readonly location?: Location;
}

export interface WithInput {
  /** Absent for the primary port, or for the one input of a compound step. */
  readonly port?: string;
  /** Absent for the default connection; empty for `p:empty`. */
  readonly connections?: readonly Connection[];
  readonly select?: Expression;
  readonly location?: Location;
}

export type Step = Call | ForEach | Viewport | Choose | Group | Try | Variable;

export interface StepBase {
  readonly name?: string;
  readonly location?: Location;
  readonly depends?: readonly string[];
  readonly message?: Template;
  /** In seconds. */
  readonly timeout?: number;
}

/** Steps with the outputs that they offer. With none declared, the last step's primary output is the result. */
export interface Subpipeline extends Omit<StepBase, 'depends'> {
  readonly outputs: readonly OutputPort[];
  readonly steps: readonly Step[];
}

export interface Call extends StepBase {
  readonly kind: 'call';
  readonly declaration: Declaration;
  readonly inputs: readonly WithInput[];
  readonly options: readonly Assignment[];
}

export interface ForEach extends StepBase, Subpipeline {
  readonly kind: 'for-each';
  readonly input?: WithInput;
  /** A failed iteration is reported and gives no result; the others still run, and the run fails at its end. */
  readonly keepGoing?: boolean;
  /** A document property. Documents that agree in it form one iteration, whose `current` holds them all. */
  readonly groupBy?: string;
}

export interface Viewport extends StepBase, Subpipeline {
  readonly kind: 'viewport';
  readonly input?: WithInput;
  readonly match: Value;
  readonly context: StaticContext;
}

/** `choose`, or `if`, which is a choice with one branch. */
export interface Choose extends StepBase {
  readonly kind: 'choose' | 'if';
  readonly input?: WithInput;
  readonly branches: readonly Branch[];
}

/** `when`; without a test, `otherwise`. */
export interface Branch extends Subpipeline {
  readonly test?: Expression;
  readonly input?: WithInput;
  readonly collection?: boolean;
}

export interface Group extends StepBase, Subpipeline {
  readonly kind: 'group';
}

export interface Try extends StepBase, Subpipeline {
  readonly kind: 'try';
  readonly catches: readonly Catch[];
  readonly finally?: Subpipeline;
}

export interface Catch extends Subpipeline {
  /** Absent if it catches everything. */
  readonly codes?: readonly QName[];
}

export interface Variable extends Assignment {
  readonly kind: 'variable';
}
