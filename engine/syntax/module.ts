import type { Resources } from '../model/context.js';
import type { Declaration } from '../model/pipeline.js';
import type { Sequence } from '../model/values.js';
import type { QName } from '../xml/names.js';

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
  builtIn(type: QName): Promise<Declaration | undefined>;
  builtInNames(): QName[];
}
