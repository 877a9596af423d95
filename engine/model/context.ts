import type { Diagnostic, Problem } from '../diagnostics/problem.js';
import type { QName } from '../xml/names.js';
import type { XmlDocument } from '../xml/tree.js';
import type { Document } from './document.js';
import type { Expression } from './expression.js';
import type { NodeItem, Sequence } from './values.js';

export interface FolderEntry {
  readonly name: string;
  /** That of a folder ends in a slash. */
  readonly uri: string;
  readonly kind: 'file' | 'folder';
}

export interface LoadOptions {
  /** By default, what the file's extension or first bytes suggest. */
  readonly contentType?: string;
  /** Parse the file on first use, so that a cached step never has to, and a fault stops only the step that meets it. */
  readonly lazy?: boolean;
  /** The `parameters` of `p:load`, by expanded name. */
  readonly parameters?: ReadonlyMap<string, Sequence>;
}

/** Reading, by absolute URI. Every read is recorded, which is how pecia knows what to rebuild. */
export interface Reader {
  readBytes(uri: string): Uint8Array;
  /** Decodes a text file, and turns its line ends into LF. */
  readText(uri: string, charset?: string): string;
  readXml(uri: string): XmlDocument;
  /** Reads a local file as a document. `StepContext.load` also reaches the network. */
  readDocument(uri: string, options?: LoadOptions): Document;
  /** What is at the URI, if anything. */
  kindOf(uri: string): FolderEntry['kind'] | undefined;
  /** The entries of a folder, sorted by code point. */
  list(uri: string): FolderEntry[];
  /** A parameter of the run, from the configuration or the command line, by expanded name. */
  parameter(name: string): Sequence | undefined;
  /** Declares that the result depends on the clock, chance or the machine, so that it is never cached. */
  volatile(): void;
}

/** A long compilation of a stylesheet that is under way. */
export interface Compilation {
  /** The URI of the principal module. */
  readonly stylesheet: string;
  readonly modules: number;
  readonly seconds: number;
  /** Whether later runs will find its result in the cache. */
  readonly isKept: boolean;
}

/** What the engine's own layers get of a run. */
export interface Resources extends Reader {
  report(diagnostic: Diagnostic): void;
  /** Unlike a diagnostic, this is no part of a step's result, and is not told again from the cache. */
  showProgress(compilation: Compilation): void;
  /** A folder, as a path, for files named by the hash of what they were made from. Absent under `--no-cache`. */
  readonly cacheFolder: string | undefined;
}

/** The dynamic context of an expression. */
export interface Focus {
  /** The context item: a document, or an item from an earlier result. */
  readonly context?: Document | Sequence;
  readonly position?: number;
  readonly size?: number;
  /** The default collection. */
  readonly collection?: readonly Document[];
  /** By expanded name. */
  readonly variables?: ReadonlyMap<string, Sequence>;
}

/** One run of a stylesheet; the fields are those of `p:xslt`. */
export interface Transformation {
  readonly stylesheet: Document;
  readonly sources: readonly Document[];
  /** The documents to apply templates to; by default all sources. */
  readonly selection?: readonly Document[];
  /** Every result is an XML tree, whatever xsl:output says, as in XProc 1.0. */
  readonly ignoreOutput?: boolean;
  /** By expanded name. The run's parameters fill in any others that the stylesheet declares. */
  readonly parameters?: ReadonlyMap<string, Sequence>;
  /** The run's parameters fill in nothing, as in XProc 1.0. */
  readonly ownParametersOnly?: boolean;
  readonly staticParameters?: ReadonlyMap<string, Sequence>;
  readonly globalContextItem?: Sequence;
  readonly populateDefaultCollection?: boolean;
  readonly initialMode?: QName;
  readonly templateName?: QName;
  readonly outputBaseUri?: string;
  readonly version?: string;
}

export interface TransformationResult {
  readonly result: readonly Document[];
  /** From `xsl:result-document`, sorted by URI. */
  readonly secondary: readonly Document[];
}

/** A step's only way to the world outside its ports. */
export interface StepContext extends Reader {
  /** Like `readDocument`; with `--network`, also for `http:` and `https:`. */
  load(uri: string, options?: LoadOptions): Promise<Document>;
  /**
   * Replaces a file atomically, making its folders; leaves it alone if it would not change. It refuses a file that
   * the run has read. A binary document that was read with `lazy` is copied without being held in memory.
   */
  write(uri: string, content: Document | string | Uint8Array): void;
  /** @internal `write` for a step whose very job is to change a file that it has read. */
  amend(uri: string, bytes: Uint8Array): void;

  info(message: string | Problem): void;
  warn(problem: Problem): void;
  /** Reports an error and goes on; the run fails at its end. To stop at once, throw a `PeciaError`. */
  error(problem: Problem): void;

  evaluate(expression: Expression, focus?: Focus): Promise<Sequence>;
  /** The nodes of a document that an XSLT selection pattern matches, in document order. */
  match(pattern: Expression, document: Document): Promise<NodeItem[]>;
  /** Converts a value to a sequence type, as for an option. */
  convert(value: Sequence, as: Expression): Promise<Sequence>;
  transform(transformation: Transformation): Promise<TransformationResult>;

  /** The path of an empty folder that is removed when the step ends, for an external program to work in. */
  temporaryFolder(): string;
  /** The path for a URI, for work that the methods above cannot do. The step is then never cached. */
  localPath(uri: string, access: 'read' | 'write'): string;
  /** Fails without `--network`. The step is then never cached. */
  fetch(url: string, init?: RequestInit): Promise<Response>;
}
