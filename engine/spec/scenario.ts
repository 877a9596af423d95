import type { Location, Problem } from '../diagnostics/problem.js';
import type { Document } from '../model/document.js';
import type { Expression, StaticContext } from '../model/expression.js';
import type { OptionDeclaration, Value } from '../model/pipeline.js';
import type { JsonValue } from '../model/values.js';
import type { Namespaces, QName } from '../xml/names.js';
import type { XmlAttribute, XmlElement } from '../xml/tree.js';
import type { Rules } from './compare/rules.js';

// The scenario model is xprocspec's. The xprocspec and YAML readers both produce it; one runner runs it.

export const XPROCSPEC = 'http://www.daisy.org/ns/xprocspec';

/** A place in a spec. What is written there is relative to its file. */
export interface Place extends Location {
  readonly uri: string;
}

export interface Spec {
  readonly root: Scenario;
  /** What the reader passed over. */
  readonly warnings: readonly Problem[];
  /** The URIs of the files that it imports. */
  readonly imports: readonly string[];
}

export interface Labelled {
  readonly label: string;
  readonly location: Place;
  /** The reason. */
  readonly pending?: string;
  readonly focus?: boolean;
  readonly xfail?: boolean;
  readonly documentation?: readonly XmlElement[];
}

export interface Scenario extends Labelled {
  readonly call: Call;
  readonly contexts: readonly Context[];
  readonly scenarios: readonly Scenario[];
}

export interface Call {
  readonly script?: Script;
  readonly step?: StepName;
  readonly inputs: readonly Input[];
  readonly options: readonly Setting[];
  readonly parameters: readonly Setting[];
  readonly files: readonly Fixture[];
  readonly documentation?: readonly XmlElement[];
}

export const EMPTY_CALL: Call = { inputs: [], options: [], parameters: [], files: [] };

/** Where the step under test is found: in a file, in an element of the spec, or under a name. */
export type Script = { readonly location: Place } & (
  { readonly uri: string; readonly inline?: XmlElement } | { readonly name: string }
);

export interface StepName {
  /** A type, or the name by which YAML calls the step. */
  readonly name: QName | string;
  readonly location: Place;
}

export interface Input {
  /** Absent for the primary port. */
  readonly port?: string;
  readonly documents: readonly Source[];
  readonly location: Place;
}

/** An option or a parameter. */
export interface Setting {
  readonly name: QName;
  /** YAML reads a value by the form of its option, and the base URI may be the temporary folder. Both are known late. */
  readonly value: (context: StaticContext, form: OptionDeclaration['form']) => Value;
  /** Written in YAML, so that it may be converted to the option's type by way of its text. */
  readonly loose?: boolean;
  readonly namespaces: Namespaces;
  readonly port?: string;
  readonly inTemporaryFolder?: boolean;
  readonly location: Place;
}

/** A file that is put into the temporary folder before the call. */
export interface Fixture {
  readonly path: string;
  readonly content: { readonly text: string } | { readonly uri: string };
  readonly location: Place;
}

/** An `x:document`: zero or more documents. */
export type Source = SourceKind & {
  readonly location: Place;
  readonly inTemporaryFolder?: boolean;
  readonly select?: Query;
  readonly properties?: Readonly<Record<string, JsonValue>>;
};

export type SourceKind =
  | InlineSource
  | FileSource
  | { readonly type: 'port'; readonly port?: string; readonly position?: number | 'last' }
  | { readonly type: 'directory'; readonly href: string; readonly recursive: boolean }
  | { readonly type: 'zip'; readonly href: string; readonly ordered: boolean }
  /** The paths of the files in a folder, as text. */
  | { readonly type: 'listing'; readonly href: string }
  | { readonly type: 'errors' }
  | Unreadable;

/** What the reader could not make sense of. It spoils only its own scenario, and only if that runs. */
export interface Unreadable {
  readonly type: 'unreadable';
  readonly problem: Problem;
}

interface InlineSource {
  readonly type: 'inline';
  readonly document: Document;
  /** The `xml:base` of the `x:document`. */
  readonly base?: string;
  /** The namespace that names without one were given, which yields to that of an HTML result. */
  readonly assumedNamespace?: string;
}

export interface FileSource {
  readonly type: 'file';
  readonly href: string;
  /** xprocspec's ways to make XML of any file. Without one, the content type or the extension decides. */
  readonly method?: 'xml' | 'html' | 'text' | 'binary';
  readonly contentType?: string;
}

export interface Query extends Expression {
  /** Unprefixed names are in the namespace of the root element of the document at hand. */
  readonly followsRoot?: boolean;
}

export interface Context extends Labelled {
  readonly documents: readonly Source[];
  readonly expectations: readonly Expectation[];
}

export type Expectation = Labelled &
  Claim & {
    /** The attributes of the `x:expect`. */
    readonly attributes?: readonly XmlAttribute[];
  };

export type Claim =
  | { readonly type: 'compare'; readonly documents: readonly Source[]; readonly rules: Rules }
  | XPathClaim
  | { readonly type: 'count'; readonly min?: number; readonly max?: number }
  | { readonly type: 'contains' | 'lacks'; readonly text: string }
  | { readonly type: 'matches'; readonly pattern: RegExp }
  | ProblemClaim
  | { readonly type: 'warnings'; readonly codes: readonly string[] }
  | ValidateClaim
  | Unreadable
  | { readonly type: 'custom'; readonly call: Call; readonly documents: readonly Source[] };

export interface XPathClaim {
  readonly type: 'xpath';
  readonly test: Query;
  /** An expression of which one item must equal one of the test's. */
  readonly equals?: string;
  /** Exactly what the test must give. */
  readonly values?: readonly (string | number | boolean)[];
  /** xprocspec lets any test pass where there is no document. */
  readonly passesIfEmpty?: boolean;
}

export interface ProblemClaim {
  readonly type: 'error' | 'warning';
  readonly code?: string;
  readonly message?: string;
  /** `message` need only be a part of the message. */
  readonly partial?: boolean;
}

export const GRAMMARS = ['relax-ng', 'xml-schema', 'schematron'] as const;

export interface ValidateClaim {
  readonly type: 'validate';
  /** By default, what the schema's namespace says. */
  readonly grammar?: (typeof GRAMMARS)[number];
  readonly documents: readonly Source[];
  readonly passesIfEmpty?: boolean;
}
