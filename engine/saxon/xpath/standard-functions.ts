// The standard functions that SaxonJS cannot answer outside a stylesheet.
import { PeciaError } from '../../diagnostics/problem.js';
import { baseUriOfNode, hasKeptBaseUri } from '../../model/base-uri.js';
import type { Focus, Reader } from '../../model/context.js';
import type { Expression, Functions, HostFunction } from '../../model/expression.js';
import { atomic, stringOf, type Item, type Sequence } from '../../model/values.js';
import { expandCalls, functionKey, type XPathSource } from '../../model/xpath-syntax/calls.js';
import { isNcName, NO_NAMESPACES, NS, resolveName } from '../../xml/names.js';
import { collectionAt } from '../collection.js';
import { xpathCode } from '../errors.js';
import { convert } from './convert.js';
import { formatNumber } from './format-number.js';

const KEPT_BASE_URI = `Q{${NS.pecia}}kept-base-uri`;

export function standardFunctions(expression: Expression, focus: Focus, reader: Reader): Functions {
  const collection = ([uri]: Sequence = []): Sequence => {
    const documents = uri ? collectionAt(stringOf(uri) ?? '', expression.baseUri, reader) : focus.collection;
    return (
      documents?.flatMap((document) => document.value) ??
      fail('FODC0002', 'there is no default collection here')
    );
  };
  return new Map<string, HostFunction>([
    [`Q{${NS.fn}}collection`, { arity: [0, 1], call: collection }],
    [KEPT_BASE_URI, { arity: [1], call: keptBaseUri }],
    [`Q{${NS.fn}}format-number`, { arity: [2, 3], call: formatted }],
    [`Q{${NS.xs}}QName`, { arity: [1], call: (value) => value.map((item) => toQName(item, expression)) }],
  ]);
}

/** Lets `base-uri()` ask pecia first, since SaxonJS knows an element's base URI only from `xml:base`. */
export function withKeptBaseUris(expression: XPathSource): string {
  const expansion = (node = '.'): string =>
    `let $pecia-node := ${node} return (${KEPT_BASE_URI}($pecia-node), base-uri($pecia-node))[1]`;
  return expandCalls(expression, (call) =>
    functionKey(call) === 'base-uri' && call.arity < 2 ? expansion : undefined,
  );
}

function keptBaseUri([node, second]: Sequence): Sequence {
  const base = node?.kind === 'node' && !second && hasKeptBaseUri(node) ? baseUriOfNode(node) : undefined;
  return base === undefined ? [] : [atomic('anyURI', base)];
}

function formatted(value: Sequence, picture: Sequence, [format]: Sequence = []): Sequence {
  if (format) return fail('FODF1280', 'a pipeline has no decimal format but the default one');
  const [number = 'NaN'] = convert(value, typeOf('numeric?')).map(stringOf);
  const [text = ''] = convert(picture, typeOf('string')).map(stringOf);
  const result = formatNumber(number, text) ?? fail('FODF1310', `"${text}" is not a picture for a number`);
  return [atomic('string', result)];
}

function typeOf(local: string): Expression {
  return { source: `Q{${NS.xs}}${local}`, namespaces: NO_NAMESPACES };
}

function toQName(item: Item, { namespaces, defaultNamespace = '' }: Expression): Item {
  if (item.kind === 'qname') return item;
  const text = stringOf(item)?.trim() ?? '';
  if (!text.split(/:(.*)/s, 2).every(isNcName)) return fail('FORG0001', `"${text}" is not a name`);
  const name =
    resolveName(text, namespaces) ?? fail('FONS0004', `the prefix of "${text}" is not bound to a namespace`);
  return { kind: 'qname', name: name.prefix ? name : { ...name, namespace: defaultNamespace } };
}

function fail(code: string, message: string): never {
  throw new PeciaError({ ...xpathCode(code), message });
}
