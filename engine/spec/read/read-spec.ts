import { PeciaError, type Problem } from '../../diagnostics/problem.js';
import type { Reader } from '../../model/context.js';
import { fileName } from '../../model/uri.js';
import type { Namespaces } from '../../xml/names.js';
import type { Scenario, Spec } from '../scenario.js';
import type { Reading } from './reading.js';

/** Reads a spec in either spelling, with all that it imports. */
export async function readSpec(uri: string, reader: Reader, namespaces: Namespaces): Promise<Spec> {
  const warnings: Problem[] = [];
  const imports: string[] = [];

  const read = async (file: string, importers: readonly string[]): Promise<Scenario> => {
    const open = [...importers, file];
    const reading: Reading = {
      reader,
      namespaces,
      async import(imported, location) {
        if (open.includes(imported)) return [];
        if (reader.kindOf(imported) !== 'file')
          this.fail(`there is no spec "${fileName(imported)}" to import`, location);
        imports.push(imported);
        const root = await read(imported, open);
        return isEmpty(root) ? [] : [{ ...root, focus: false }];
      },
      warn(message, location, help) {
        warnings.push({ code: 'unsupported-in-spec', message, location, help });
      },
      fail(message, location, help) {
        throw new PeciaError({ code: 'invalid-spec', message, location, help });
      },
    };
    return /\.ya?ml$/i.test(file)
      ? (await import('./yaml-spec.js')).readYamlSpec(file, reading)
      : (await import('./xprocspec.js')).readXprocspec(file, reading);
  };
  return { root: await read(uri, []), warnings, imports };
}

/** A file is itself a scenario only if it expects something. */
export function isEmpty(root: Scenario): boolean {
  return root.scenarios.length === 0 && root.contexts.length === 0;
}

export function isSpecName(name: string): boolean {
  return /\.(xprocspec|spec\.ya?ml)$/i.test(name);
}

/** The files in a folder and below it, by URI. */
export function filesBelow(folder: string, reader: Reader): string[] {
  return reader.list(folder).flatMap(({ name, uri, kind }) => {
    if (name.startsWith('.') || name === 'node_modules') return [];
    return kind === 'folder' ? filesBelow(uri, reader) : [uri];
  });
}
