// SaxonJS has no public way to add a function to XPath. So each call of one of ours becomes a call of a variable,
// and the variable holds a function item that calls back.
import { PeciaError } from '../../diagnostics/problem.js';
import { blankLiterals, type Expression, type Functions, type HostFunction } from '../../model/expression.js';
import { toJson, type Sequence } from '../../model/values.js';
import { EQNAME, expandedName, NS, resolveName } from '../../xml/names.js';
import { HOST_FAILURE, xpathCode } from '../errors.js';
import { SaxonJS, xpath, type XdmItem, type XdmMap } from '../saxon-js.js';
import { Session } from '../session.js';

/** Variables are matched too, so that the name in `$f(1)` is not taken for a function's. */
const NAME = new RegExp(`(=>\\s*|[$?]\\s*)?(${EQNAME})(?:\\s*#\\s*(\\d+))?(?=(\\s*\\()?)`, 'gu');

/** A comma that separates arguments; not one between the bindings of `for` or `let`. */
const SEPARATOR = new RegExp(`^,(?!\\s*\\$${EQNAME}(\\s*:=|\\s+in\\s))`, 'u');

const LOOKUP = `Q{${NS.fn}}function-lookup`;

interface RoutedCalls {
  readonly source: string;
  /** The function items that `source` needs, by variable name. */
  readonly variables: Record<string, XdmItem>;
}

export function routeCalls(expression: Expression, functions: Functions): RoutedCalls {
  const variables: Record<string, XdmItem> = {};
  const syntax = blankLiterals(expression.source);
  let source = '';
  let copied = 0;
  for (const { 0: whole, 1: lead = '', 2: written = '', 3: declared, 4: opens, index } of syntax.matchAll(
    NAME,
  )) {
    if (!(declared ?? opens) || /^[$?]/.test(lead)) continue;
    const name = resolveName(written, expression.namespaces);
    const key = name ? expandedName({ ...name, namespace: name.namespace || NS.fn }) : '';
    const host = key === LOOKUP ? lookupIn(functions) : functions.get(key);
    if (!host) continue;

    const end = index + whole.length;
    const arity = declared ? Number(declared) : countArguments(syntax, end) + (lead ? 1 : 0);
    if (!host.arity.includes(arity)) {
      throw new PeciaError({
        ...xpathCode('XPST0017'),
        message: `${written}() takes ${host.arity.join(' or ')} arguments, not ${arity}`,
        location: expression.location,
      });
    }
    const variable = `pecia-function-${index}`;
    variables[variable] = functionItem(host, arity);
    source += expression.source.slice(copied, index + lead.length);
    source += key === LOOKUP ? withStandardLookup(variable) : `$${variable}`;
    copied = end;
  }
  return { source: source + expression.source.slice(copied), variables };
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

function countArguments(syntax: string, from: number): number {
  const start = syntax.indexOf('(', from);
  if (/^\(\s*\)/.test(syntax.slice(start))) return 0;
  let count = 1;
  for (let index = start + 1, depth = 1; depth > 0 && index < syntax.length; index++) {
    const character = syntax.charAt(index);
    if ('([{'.includes(character)) depth++;
    else if (')]}'.includes(character)) depth--;
    else if (depth === 1 && character === ',' && SEPARATOR.test(syntax.slice(index))) count++;
  }
  return count;
}

/** Arguments and result travel inside maps, the one kind of value that JavaScript is handed unconverted. */
function functionItem(host: HostFunction, arity: number): XdmItem {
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
