import type { Sequence } from '../model/values.js';
import type { StepLibrary } from '../model/step-catalog.js';
import { cacheFolderOf, type Project } from '../run/project.js';
import type { RunOptions } from '../run/options.js';
import { settingsFor } from '../run/request.js';
import { Session } from '../run/session.js';

type Parameters = ReadonlyMap<string, Sequence>;

export interface SuiteOptions extends Pick<
  RunOptions,
  'parameters' | 'catalogs' | 'xprocStrict' | 'network'
> {
  /** Only the scenarios whose label matches. */
  readonly grep?: RegExp;
  /** Rewrite the expected files that differ. */
  readonly update?: boolean;
  /** Keep every document that went into a call or came out. */
  readonly keepDocuments?: boolean;
}

/** What all scenarios of one run share. */
export interface Suite {
  readonly library: StepLibrary;
  readonly project: Project;
  readonly options: SuiteOptions;
}

/** A session that has seen no file and no warning yet. It runs every step: a test takes no result from the cache. */
export function openSession(
  { library, project, options }: Suite,
  configured: Parameters = project.parameters,
  { parameters, statics }: { readonly parameters?: Parameters; readonly statics?: Parameters } = {},
): Session {
  const settings = settingsFor(project, configured, { ...options, cache: false });
  const common = [...(settings.parameters ?? [])];
  return new Session(
    library,
    {
      ...settings,
      parameters: new Map([...common, ...(parameters ?? [])]),
      stylesheetFolder: cacheFolderOf(project),
    },
    undefined,
    new Map([...common, ...(statics ?? [])]),
  );
}
