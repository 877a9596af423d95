import { Document, documentOf } from '../../model/document.js';
import { atomic, stringOf, type MapItem, type Sequence } from '../../model/values.js';
import type { HostFunctions } from '../../saxon/index.js';
import { expandedName, fromExpandedName, NS, resolveName } from '../../xml/names.js';
import type { Expression } from '../../model/expression.js';
import type { Evaluation } from './evaluation.js';

/** XProc's extension functions, as one expression sees them (XProc 3.1, "XPath Extension Functions"). */
export function xprocFunctions(expression: Expression, { context, iteration }: Evaluation): HostFunctions {
  const ownerOf = ([item]: Sequence): Document | undefined => {
    if (item?.kind === 'node') return documentOf(item);
    return context instanceof Document && context.kind === 'json' ? context : undefined;
  };
  const property = (document: Sequence, [key]: Sequence): Sequence => {
    const owner = ownerOf(document);
    const name =
      key?.kind === 'qname' ? key.name : key && resolveName(stringOf(key) ?? '', expression.namespaces);
    return (owner && name && propertiesOf(owner).get(expandedName(name))) ?? [];
  };
  const properties = (document: Sequence): [MapItem] => {
    const owner = ownerOf(document);
    const all = owner ? [...propertiesOf(owner)] : [];
    return [
      {
        kind: 'map',
        entries: all.map(([name, value]) => [{ kind: 'qname', name: fromExpandedName(name) }, value]),
      },
    ];
  };
  const one = atomic('integer', '1');
  const functions = {
    'document-property': { arity: [2], call: property },
    'document-properties': { arity: [1], call: properties },
    'iteration-position': { arity: [0], call: () => [iteration?.[0] ?? one] },
    'iteration-size': { arity: [0], call: () => [iteration?.[1] ?? one] },
  };
  return new Map(Object.entries(functions).map(([local, definition]) => [`Q{${NS.p}}${local}`, definition]));
}

/** All properties of a document, by expanded name. */
export function propertiesOf({ contentType, baseUri, properties }: Document): Map<string, Sequence> {
  const all = new Map(properties).set('content-type', [atomic('string', contentType)]);
  return baseUri === undefined ? all : all.set('base-uri', [atomic('anyURI', baseUri)]);
}
