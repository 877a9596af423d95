import type { Compilation } from '../../model/context.js';
import type { Document } from '../../model/document.js';
import { resolveUri } from '../../model/uri.js';
import type { Sequence } from '../../model/values.js';
import { attributeOf, rootElement } from '../../xml/query.js';
import type { Sef } from '../saxon-js.js';
import { compile } from './compile.js';
import {
  moduleStates,
  principalDigest,
  readModules,
  type ModuleReader,
  type ModuleState,
  type Outline,
} from './modules.js';
import { literalOf } from './parameters.js';
import { Store } from './store.js';

export interface Stylesheet {
  readonly sef: Sef;
  readonly outline: Outline;
  readonly modules: readonly ModuleState[];
}

type CompilationWatcher = (compilation: Omit<Compilation, 'isKept'>) => void;

/** Enough for any build; a long `watch` drops the versions that edits have replaced. */
const KEPT_IN_MEMORY = 64;

const outlines = new Map<string, Outline>();
const compiled = new Map<string, Sef>();

/**
 * The compiled form of a stylesheet, from memory, from the store or from the compiler. The principal module's
 * digest leads to an outline that names the other modules, and the digests of all of them lead to the result.
 */
export async function loadStylesheet(
  document: Document,
  staticValue: (name: string) => Sequence | undefined,
  reader: ModuleReader,
  store: Store,
  watcher: CompilationWatcher = () => undefined,
): Promise<Stylesheet> {
  const uri =
    document.baseUri ?? document.body.file ?? rootElement(document.tree)?.location?.uri ?? 'file:///';
  const principal = { uri, digest: principalDigest(document, reader) };
  const outlineName = Store.nameFor('outline', principal.digest);

  const staticValues = ({ staticParameters }: Outline): [string, string][] =>
    staticParameters.flatMap((name) => {
      const value = staticValue(name);
      return value ? [[name, literalOf(value)]] : [];
    });
  const nameOf = (outline: Outline, modules: readonly ModuleState[]): string =>
    Store.nameFor(
      'sef',
      outline,
      staticValues(outline),
      ...modules.map(({ alias, digest }) => [alias, digest]),
    );

  const known = recall(outlines, outlineName, store);
  if (known) {
    const modules = moduleStates(known, principal, reader);
    const sef = recall(compiled, nameOf(known, modules), store);
    if (sef) return { sef, outline: known, modules };
  }

  const { outline, modules } = readModules(document, principal, reader);
  const name = nameOf(outline, modules);
  const count = modules.filter(({ root }) => root).length;
  // A stylesheet that a step has passed on may say where it comes from.
  const origin = resolveUri((modules[0]?.root && attributeOf(modules[0].root, 'xml:base')) ?? uri, uri);
  const tell = (seconds: number): void => watcher({ stylesheet: origin, modules: count, seconds });
  const sef =
    recall(compiled, name, store) ??
    keep(compiled, name, await compile(modules, new Map(staticValues(outline)), tell), store);
  keep(outlines, outlineName, JSON.stringify(outline), store);
  return { sef, outline, modules };
}

function recall<Entry>(memory: Map<string, Entry>, name: string, store: Store): Entry | undefined {
  const entry = memory.get(name);
  const stored = entry ? undefined : store.read(name);
  return stored === undefined ? entry : keep(memory, name, stored);
}

function keep<Entry>(memory: Map<string, Entry>, name: string, json: string, store?: Store): Entry {
  const entry = JSON.parse(json) as Entry;
  const [oldest] = memory.keys();
  if (oldest && memory.size >= KEPT_IN_MEMORY) memory.delete(oldest);
  memory.set(name, entry);
  store?.write(name, json);
  return entry;
}

/** A stylesheet's templates, functions or parameters, each with its visibility. */
export function components({ sef }: Stylesheet, kind: 'template' | 'function' | 'globalParam'): Sef[] {
  return (sef.C ?? []).flatMap(({ vis, C }) => {
    const component = C?.[0];
    return component?.N === kind
      ? [{ N: kind, name: component.name, as: component.as, C: component.C, vis }]
      : [];
  });
}
