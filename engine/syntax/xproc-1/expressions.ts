import { expandCalls, type Call, type Expansion } from '../../model/xpath-syntax/calls.js';
import {
  expandedName,
  fromExpandedName,
  NS,
  resolveName,
  type Namespaces,
  type QName,
} from '../../xml/names.js';
import { LEGACY_NS } from './names.js';
import type { Scope } from './scope.js';

const CONTEXT_BASE_URI = '(.[. instance of node()]/base-uri(), static-base-uri())[1]';

/** An expression in which the functions that XProc 3.1 dropped are spelled out. */
export function upgradeExpression(source: string, namespaces: Namespaces, scope: Scope): string {
  return expandCalls({ source, namespaces }, (call) =>
    call.name.namespace === NS.p ? expansionOf(call, namespaces, scope) : undefined,
  );
}

function expansionOf({ name, arity }: Call, namespaces: Namespaces, scope: Scope): Expansion | undefined {
  switch (`${name.local}#${arity}`) {
    case 'base-uri#0':
    case 'base-uri#1':
      return (node = '.') => `base-uri(${node})`;
    case 'resolve-uri#1':
    case 'resolve-uri#2':
      return (uri, base = scope.hasDefault ? CONTEXT_BASE_URI : 'static-base-uri()') =>
        `resolve-uri(${uri}, ${base})`;
    case 'step-available#1':
      return (type) => stepAvailable(type, namespaces);
    case 'value-available#1':
    case 'value-available#2':
      return (variable, mustExist = 'true()') => valueAvailable(variable, mustExist, namespaces, scope);
    default:
      return undefined;
  }
}

/** A standard step may exist only in its 1.0 version. */
function stepAvailable(type: string, namespaces: Namespaces): string {
  const name = nameInLiteral(type, namespaces);
  const legacy =
    name?.namespace === NS.p ? [literal(expandedName({ ...name, namespace: LEGACY_NS.p1 }))] : [];
  return [type, ...legacy].map((each) => `Q{${NS.p}}step-available(${each})`).join(' or ');
}

/** A name that is computed is compared with each one in scope. */
function valueAvailable(
  variable: string,
  mustExist: string,
  namespaces: Namespaces,
  { bindings }: Scope,
): string {
  const refusal = raise('XD0033', `there is no option or variable ${variable}`);
  const unknown = `if (${mustExist}) then ${refusal} else false()`;
  const name = nameInLiteral(variable, namespaces);
  if (name) return bindings.has(expandedName(name)) ? `exists($${expandedName(name)})` : unknown;
  const choices = [...bindings.keys()].map((key) => {
    const { namespace, local } = fromExpandedName(key);
    return `if (Q{${NS.xs}}QName(${variable}) = QName(${literal(namespace)}, '${local}')) then exists($${key}) else `;
  });
  return choices.join('') + unknown;
}

function nameInLiteral(source: string, namespaces: Namespaces): QName | undefined {
  return resolveName(/^\s*(['"])([^'"]*)\1\s*$/.exec(source)?.[2] ?? '', namespaces);
}

/** An attribute's value as XProc 1.0 has it. A typed string would break `$n + 1`. */
export function untyped(text: string): string {
  return `Q{${NS.xs}}untypedAtomic(${literal(text)})`;
}

/** The `select` of a port, which in XProc 1.0 may give only elements and documents. */
export function selectingElements(source: string): string {
  const refusal = raise('XD0016', 'in XProc 1.0, select on an input must give elements or documents');
  return `(${source}) ! (if (. instance of element() or . instance of document-node()) then . else ${refusal})`;
}

/** An expression that fails with one of XProc's codes. */
export function raise(code: string, message: string): string {
  return `error(QName('${NS.err}', 'err:${code}'), ${literal(message)})`;
}

export function literal(text: string): string {
  return `'${text.replaceAll("'", "''")}'`;
}
