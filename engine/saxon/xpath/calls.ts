// SaxonJS has no public way to add a function to XPath. So each call of one of ours becomes a call of a variable,
// and the variable holds a function item that calls back.
import { PeciaError } from '../../diagnostics/problem.js';
import type { Expression, Functions, HostFunction } from '../../model/expression.js';
import { toJson, type Sequence } from '../../model/values.js';
import { expandCalls } from '../../model/xpath-syntax/calls.js';
import { expandedName, NS } from '../../xml/names.js';
import { HOST_FAILURE, xpathCode } from '../errors.js';
import { SaxonJS, xpath, type XdmItem, type XdmMap } from '../saxon-js.js';
import { Session } from '../session.js';

const LOOKUP = `Q{${NS.fn}}function-lookup`;

interface RoutedCalls {
  readonly source: string;
  /** The function items that `source` needs, by variable name. */
  readonly variables: Record<string, XdmItem>;
}

export function routeCalls(expression: Expression, functions: Functions): RoutedCalls {
  const variables: Record<string, XdmItem> = {};
  const source = expandCalls(expression, ({ name, arity, syntax }) => {
    const key = expandedName(name);
    const host = key === LOOKUP ? lookupIn(functions) : functions.get(key);
    if (!host) return undefined;
    if (!host.arity.includes(arity)) {
      throw new PeciaError({
        ...xpathCode('XPST0017'),
        message: `${syntax.label}() takes ${host.arity.join(' or ')} arguments, not ${arity}`,
        location: expression.location,
      });
    }
    const variable = `pecia-function-${syntax.end}`;
    variables[variable] = functionItem(host, arity);
    const callee = key === LOOKUP ? withStandardLookup(variable) : `$${variable}`;
    return (...args) => `${callee}(${args.join(', ')})`;
  });
  return { source, variables };
}

/** `function-lookup`, as far as our functions go. */
function lookupIn(functions: Functions): HostFunction {
  const call = ([name]: Sequence, count: Sequence): Sequence => {
    const arity = Number(toJson(count));
    const host = name?.kind === 'qname' ? functions.get(expandedName(name.name)) : undefined;
    return host?.arity.includes(arity)
      ? [{ kind: 'function', handle: functionItem(host, arity), call: host.call }]
      : [];
  };
  return { arity: [2], call };
}

function withStandardLookup(ours: string): string {
  return `(let $pecia-lookup := ${LOOKUP}#2 return function($name, $arity) { ($${ours}($name, $arity), $pecia-lookup($name, $arity))[1] })`;
}

/** Arguments and result travel inside maps, the one kind of value that JavaScript is handed unconverted. */
export function functionItem(host: HostFunction, arity: number): XdmItem {
  const callback = ({ value: packed }: { value: XdmMap }): XdmMap => {
    const session = Session.current;
    const args: Sequence[] = [];
    packed.forAllPairs(({ k, v }) => (args[Number(k.toString())] = session.bridge.fromSaxon(v)));
    const result = new SaxonJS.XdmMap();
    result.inSituPut(
      SaxonJS.atom('0', 'integer'),
      session.bridge.toSaxon(session.guard(() => host.call(...args), HOST_FAILURE)),
    );
    return result;
  };
  const positions = Array.from({ length: arity }, (_, position) => position);
  const parameters = positions.map((position) => `$a${position}`).join();
  const entries = positions.map((position) => `${position}: $a${position}`).join();
  const apply = 'Q{http://saxonica.com/ns/interactiveXSLT}apply';
  const source = `function(${parameters}) { ${apply}($callback, [map { ${entries} }])?0 }`;
  return xpath(source, null, { params: { callback } })[0] as XdmItem;
}
