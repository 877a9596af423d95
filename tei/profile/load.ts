import {
  fileName,
  openYaml,
  option,
  PeciaError,
  resolvePath,
  suggestFrom,
  z,
  resolveUri,
  type Reader,
  type StepContext,
  type XmlDocument,
} from '../../engine/index.js';
import { detectProject } from './detect.js';
import { fromSiteSigns } from './signs.js';
import { preamble, profileSchema, type Profile } from './schema.js';

const NAMES = ['tei', 'faust', 'epidoc', 'lombardpress', 'betamasaheft', 'data-ignota'];

const BUNDLED: Readonly<Record<string, string>> = Object.fromEntries(
  NAMES.map((name) => [name, `pecia:pipelines/profiles/${name}.yaml`]),
);

/** The option `profile` of a step. Hand its value to `profileFor`. */
export const profileOption = option
  .path(BUNDLED)
  .optional()
  .describe(
    `The edition's conventions: a YAML file, or ${NAMES.join(', ')}; by default what the document shows`,
  );

type ProfileReader = Pick<Reader, 'readText' | 'kindOf'>;
type Settings = Readonly<Record<string, unknown>>;

interface Loaded {
  readonly profile: Profile;
  /** As written, on top of those of the profiles that it extends. */
  readonly settings: Settings;
  /** The text of every file that went into it, by URI. */
  readonly sources: readonly (readonly [string, string])[];
}

const loaded = new Map<string, Loaded>();
const preambleSchema = z.looseObject(preamble);

/**
 * Reads and checks the profile that was named. With none, it is that of the project whose encoding `document`
 * shows, which the run then says, or else `tei`. While its files stay the same, each call gives the same object.
 */
export async function profileFor(
  context: ProfileReader & Pick<StepContext, 'info'>,
  named: string | undefined,
  document?: XmlDocument,
): Promise<Profile> {
  const project = named === undefined && document ? detectProject(document) : undefined;
  if (project) {
    const message = `Reading with the profile "${project}", which the encoding calls for`;
    context.info({ code: 'detected-profile', message, location: { uri: document?.baseUri }, count: 1 });
  }
  const uri = named === undefined ? bundled(project ?? 'tei') : orBundled(context, named);
  return (await load(context, uri, [])).profile;
}

function bundled(name: string): string {
  return resolveUri(BUNDLED[name] ?? '');
}

/** A pipeline that does not list the bundled names takes one for the name of a file. */
function orBundled(reader: ProfileReader, uri: string): string {
  return NAMES.includes(fileName(uri)) && reader.kindOf(uri) !== 'file' ? bundled(fileName(uri)) : uri;
}

async function load(reader: ProfileReader, uri: string, extending: readonly string[]): Promise<Loaded> {
  refuseUnusable(reader, uri, extending);
  // Reading the files again also records them as what the calling step depends on.
  const known = loaded.get(uri);
  if (known?.sources.every(([file, text]) => reader.readText(file) === text)) return known;

  const check = await openYaml(reader, uri);
  const { extends: names, namespaces, ...own } = check(preambleSchema);
  const bases: Loaded[] = [];
  for (const name of names) {
    const path = (Object.hasOwn(BUNDLED, name) ? BUNDLED[name] : undefined) ?? name;
    bases.push(await load(reader, resolvePath(path, uri), [...extending, uri]));
  }
  const prefixes = new Map([...bases.flatMap((base) => [...base.profile.namespaces]), ...namespaces]);
  const settings = [
    ...bases.map((base) => base.settings),
    own,
    { signs: isSettings(own.site) ? fromSiteSigns(own.site.signs) : {} },
    { namespaces: Object.fromEntries(prefixes) },
  ].reduce(merge);
  // The bases are sound, so a fault in the merged settings lies in this file, and is shown there.
  const schema = z.preprocess(() => settings, profileSchema(prefixes));
  const result: Loaded = {
    profile: check(schema),
    settings,
    sources: [[uri, reader.readText(uri)], ...bases.flatMap((base) => base.sources)],
  };
  loaded.set(uri, result);
  return result;
}

function refuseUnusable(reader: ProfileReader, uri: string, extending: readonly string[]): void {
  const location = { uri: extending.at(-1) };
  if (extending.includes(uri)) {
    const help = 'remove one of the "extends" that lead in a circle';
    throw new PeciaError({
      code: 'circular-profile',
      message: 'this profile extends itself',
      location,
      help,
    });
  }
  if (reader.kindOf(uri) !== 'file') {
    const name = fileName(uri);
    throw new PeciaError({
      code: 'unknown-profile',
      message: `there is no profile "${name}"`,
      location: { uri: location.uri ?? uri },
      help: `${suggestFrom(name, Object.keys(BUNDLED))} (or give the path of a YAML file)`,
    });
  }
}

/** Keys with values are merged at every depth; lists and single values are replaced. */
function merge(base: Settings, changes: Settings): Settings {
  const changed = Object.entries(changes).map(([key, value]) => {
    const old = base[key];
    return [key, isSettings(old) && isSettings(value) ? merge(old, value) : value] as const;
  });
  return { ...base, ...Object.fromEntries(changed) };
}

function isSettings(value: unknown): value is Settings {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
