import { PeciaError, type Location } from '../diagnostics/problem.js';
import { resolveName, type Namespaces } from '../xml/names.js';
import { DEFAULT_CONTENT_TYPES, parseMediaType } from './content-type.js';
import { Document, IMPLIED_TYPE, type DocumentProperties } from './document.js';
import { hasScheme, resolveUri } from './uri.js';
import { stringOf, type MapItem, type Sequence } from './values.js';

/** The value of `document-properties`, by expanded name, and the bindings where it was written. */
export interface PropertyMap {
  readonly entries: ReadonlyMap<string, Sequence>;
  readonly namespaces: Namespaces;
}

/**
 * A document with more properties. `base-uri` and `serialization` are checked (XProc 3.1, "Document Properties");
 * `content-type` is left to `statedContentType`.
 */
export function withPropertyMap(document: Document, { entries, namespaces }: PropertyMap): Document {
  const properties = new Map(document.properties);
  let { baseUri } = document;
  for (const [name, value] of entries) {
    if (name === 'base-uri')
      baseUri = value.length > 0 ? absoluteUri(value.map(stringOf).join(' ')) : undefined;
    else if (name === 'serialization') properties.set(name, [serializationMap(value, namespaces)]);
    else if (name !== 'content-type') properties.set(name, value);
  }
  return document.with({ baseUri, properties });
}

/** The content type that is stated by itself or among the properties. If it is both, they must agree. */
export function statedContentType(
  own: string | undefined,
  { entries }: PropertyMap,
  location?: Location,
): string | undefined {
  const stated = entries.get('content-type')?.map(stringOf).join(' ');
  if (
    stated === undefined ||
    own === undefined ||
    parseMediaType(stated).essence === parseMediaType(own).essence
  ) {
    return own ?? stated;
  }
  const message = `the content type is given both as ${own} and as ${stated}`;
  throw new PeciaError({ code: 'err:XD0062', message, location });
}

/** The base URI and properties that a document hands down to one of another kind: all but `serialization`. */
export function recastProperties(
  { baseUri, properties }: Document,
  contentType: string,
): DocumentProperties & { contentType: string } {
  return {
    contentType,
    baseUri,
    properties: new Map(
      [...properties].filter(([name]) => name !== 'serialization' && name !== IMPLIED_TYPE),
    ),
  };
}

export function recastAsText(source: Document, text: string): Document {
  return Document.text(text, recastProperties(source, DEFAULT_CONTENT_TYPES.text));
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
