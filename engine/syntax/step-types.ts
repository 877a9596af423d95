import type { Declaration } from '../model/pipeline.js';
import { NS, qname, resolveName, sameName, type Namespaces } from '../xml/names.js';
import type { Loader } from './module.js';

const BARE_NAMESPACES: readonly string[] = [NS.pecia, NS.p];

/** Finds step types by the short names of YAML and the command line: imported ones, then pecia's, then XProc's. */
export class StepTypes {
  constructor(
    private readonly loader: Loader,
    private readonly imported: readonly Declaration[] = [],
  ) {}

  async find(lexical: string, namespaces: Namespaces): Promise<Declaration | undefined> {
    if (/[:{]/.test(lexical)) {
      const name = resolveName(lexical, namespaces);
      const imported = name && this.imported.find(({ type }) => type && sameName(type, name));
      return imported ?? (name && (await this.loader.builtIn(name)));
    }
    let found = this.imported.find(({ type }) => type?.local === lexical);
    for (const namespace of BARE_NAMESPACES) found ??= await this.loader.builtIn(qname(lexical, namespace));
    return found;
  }

  names(): string[] {
    const builtIn = this.loader.builtInNames().filter(({ namespace }) => BARE_NAMESPACES.includes(namespace));
    return [...this.imported.flatMap(({ type }) => type ?? []), ...builtIn].map(({ local }) => local);
  }
}

/** The prefixes that need no declaration in YAML. */
export const STANDARD_NAMESPACES: Namespaces = new Map([
  ...(['p', 'c', 'err', 'xs', 'xsl', 'pecia'] as const).map((prefix) => [prefix, NS[prefix]] as const),
  ['html', NS.xhtml],
  ['tei', 'http://www.tei-c.org/ns/1.0'],
  ['map', 'http://www.w3.org/2005/xpath-functions/map'],
  ['array', 'http://www.w3.org/2005/xpath-functions/array'],
]);
