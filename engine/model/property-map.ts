import { PeciaError } from '../diagnostics/problem.js';
import { resolveName, type Namespaces } from '../xml/names.js';
import type { Document } from './document.js';
import { hasScheme, resolveUri } from './uri.js';
import { stringOf, type MapItem, type Sequence } from './values.js';

/**
 * A document with the entries of a properties map, by expanded name, added to its own. `base-uri` and
 * `serialization` are checked (XProc 3.1, "Document Properties"); `content-type` is the caller's concern.
 */
export function withPropertyMap(
  document: Document,
  added: ReadonlyMap<string, Sequence>,
  namespaces: Namespaces,
): Document {
  const properties = new Map(document.properties);
  let { baseUri } = document;
  for (const [name, value] of added) {
    if (name === 'base-uri') baseUri = absoluteUri(value.map(stringOf).join(' '));
    else if (name === 'serialization') properties.set(name, [serializationMap(value, namespaces)]);
    else if (name !== 'content-type') properties.set(name, value);
  }
  return document.with({ baseUri, properties });
}

function absoluteUri(uri: string): string {
  if (!hasScheme(uri))
    throw new PeciaError({ code: 'err:XD0064', message: `the base URI "${uri}" is not absolute` });
  resolveUri(uri);
  return uri;
}

function serializationMap([map, second]: Sequence, namespaces: Namespaces): MapItem {
  const refuse = (): never => {
    throw new PeciaError({
      code: 'err:XD0070',
      message: 'the property "serialization" must be a map whose keys are names',
    });
  };
  if (map?.kind !== 'map' || second) return refuse();
  // A key that is neither a name nor a string is ignored (XProc 3.1, "Implicit casting").
  const entries = map.entries.flatMap(([key, value]): MapItem['entries'] => {
    if (key.kind === 'qname') return [[key, value]];
    if (key.type !== 'string' && key.type !== 'untypedAtomic') return [];
    return [[{ kind: 'qname', name: resolveName(key.value, namespaces) ?? refuse() }, value]];
  });
  return { kind: 'map', entries };
}
