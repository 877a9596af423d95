import type { Resources } from '../model/context.js';
import type { Declaration } from '../model/pipeline.js';
import type { Sequence } from '../model/values.js';
import type { QName } from '../xml/names.js';
import type { XmlDocument } from '../xml/tree.js';

/** What a file offers to the pipelines that import it. */
export interface Module {
  /** The pipeline that the file is, unless it is a library or a step module. */
  readonly main?: Declaration;
  readonly declarations: readonly Declaration[];
  /** Its public static options, by expanded name. */
  readonly statics: ReadonlyMap<string, Sequence>;
}

/** What a reader of one syntax needs from the others. */
export interface Loader {
  readonly resources: Resources;
  /** Values for static options, by expanded name. */
  readonly staticOptions: ReadonlyMap<string, Sequence>;
  /** Refuse XProc 1.0 instead of upgrading it. */
  readonly strict: boolean;
  /** Reads a YAML pipeline, an XProc file or a step module, once. */
  import(uri: string): Promise<Module>;
  /** Whether `import` would read the file as XProc. */
  isXProc(uri: string): boolean;
  /** Reads a pipeline that is not a file of its own. */
  readXProc(document: XmlDocument): Promise<Module>;
  /** A loader that has read nothing yet, for a pipeline that `p:run` gives other static options. */
  withStaticOptions(staticOptions: ReadonlyMap<string, Sequence>): Loader;
  builtIn(type: QName): Promise<Declaration | undefined>;
  builtInNames(): QName[];
}
