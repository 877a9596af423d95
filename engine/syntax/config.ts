import { PeciaError, throwProblems, type Location, type Problem } from '../diagnostics/problem.js';
import { suggestFrom } from '../diagnostics/suggest.js';
import type { Reader } from '../model/context.js';
import { resolvePath } from '../model/uri.js';
import type { Sequence } from '../model/values.js';
import { expandedName, NS, resolveName } from '../xml/names.js';
import { attributeOf, childElements, rootElement } from '../xml/query.js';
import type { XmlElement } from '../xml/tree.js';

/** Parameter values by expanded name. */
export type Parameters = ReadonlyMap<string, Sequence>;

interface ParameterSet {
  readonly parameters: Parameters;
  /** Where each is written. */
  readonly places: ReadonlyMap<string, Location | undefined>;
}

interface NamedPipeline extends ParameterSet {
  /** A file, as a URI; or, without `href`, undefined for the bundled pipeline of the same name. */
  readonly uri?: string;
  /** `href` as written, which may also be the name of a bundled pipeline. */
  readonly href?: string;
  readonly description?: string;
  readonly location?: Location;
}

export interface Config extends ParameterSet {
  readonly pipelines: ReadonlyMap<string, NamedPipeline>;
  /** URIs of XML catalogs. */
  readonly catalogs: readonly string[];
}

/** A parameter's text. It remembers where it was written, in case it is read as a path. */
export function parameterValue(value: string, baseUri: string): Sequence {
  return [{ kind: 'atomic', type: 'untypedAtomic', value, baseUri }];
}

/** Reads a `config.xml`: a `c:param-set` that may also name pipelines. */
export function readConfig(uri: string, reader: Reader): Config {
  const root = rootElement(reader.readXml(uri));
  if (root?.name.namespace !== NS.c || root.name.local !== 'param-set') {
    throw new PeciaError({
      code: 'invalid-config',
      message: 'a configuration must be a c:param-set',
      location: root?.location,
      help: `start it with <c:param-set xmlns:c="${NS.c}">, or name another file with -c`,
    });
  }
  const problems: Problem[] = [];
  const complain = (element: XmlElement, message: string, help?: string): void => {
    problems.push({ code: 'invalid-config', message, help, location: element.location });
  };

  const readParameters = (parent: XmlElement, known: readonly string[]): ParameterSet => {
    const parameters = new Map<string, Sequence>();
    const places = new Map<string, Location | undefined>();
    for (const child of childElements(parent)) {
      const { namespace, local } = child.name;
      const kind = `${namespace === NS.c ? 'c:' : namespace === NS.pecia ? 'pecia:' : ''}${local}`;
      const foreign = namespace !== '' && !kind.includes(':');
      if (!foreign && !known.includes(kind))
        complain(child, `<${kind}> has no meaning here`, suggestFrom(kind, known));
      if (kind !== 'c:param') continue;
      const name = resolveName(attributeOf(child, 'name') ?? '', child.namespaces);
      const value = attributeOf(child, 'value');
      if (!name || value === undefined) complain(child, 'a c:param needs a valid name and a value');
      else {
        const key = expandedName({ ...name, namespace: attributeOf(child, 'namespace') ?? name.namespace });
        parameters.set(key, parameterValue(value, uri));
        places.set(key, child.location);
      }
    }
    return { parameters, places };
  };

  const own = (local: string): XmlElement[] =>
    childElements(root, local).filter(({ name }) => name.namespace === NS.pecia);
  const shared = readParameters(root, ['c:param', 'pecia:pipeline', 'pecia:catalog']);
  const pipelines = new Map<string, NamedPipeline>();
  for (const element of own('pipeline')) {
    const [name, href, description] = ['name', 'href', 'description'].map((key) => attributeOf(element, key));
    if (name === undefined) complain(element, 'a pecia:pipeline needs a name');
    else if (pipelines.has(name))
      complain(element, `two pipelines are named "${name}"`, 'rename one of them');
    else {
      const values = readParameters(element, ['c:param']);
      const file = href && resolvePath(href, uri);
      pipelines.set(name, { uri: file, href, description, ...values, location: element.location });
    }
  }
  const catalogs = own('catalog').map((element) =>
    resolvePath(attributeOf(element, 'href') ?? 'catalog.xml', uri),
  );
  throwProblems(problems);
  return { ...shared, pipelines, catalogs };
}
