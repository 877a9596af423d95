import { PeciaError } from '../../diagnostics/problem.js';
import { didYouMean } from '../../diagnostics/suggest.js';
import type { Focus, Resources } from '../../model/context.js';
import { Document } from '../../model/document.js';
import { blankLiterals, type Expression, type Functions } from '../../model/expression.js';
import type { Sequence } from '../../model/values.js';
import { EQNAME, expandedName, resolveName } from '../../xml/names.js';

import { explain, xpathCode } from '../errors.js';
import { bracedName } from '../names.js';
import { SaxonJS, xpath, type XdmItem, type XPathOptions } from '../saxon-js.js';
import { Session } from '../session.js';
import { replaceCalls } from '../replace-calls.js';
import { isVolatile } from '../volatile.js';
import { routeCalls } from './calls.js';
import { standardFunctions } from './standard-functions.js';

const NO_FUNCTIONS: Functions = new Map();

const BINDING = new RegExp(`\\$\\s*${EQNAME}(\\s*:=|\\s+in\\b)|function\\s*\\([^{]*`, 'gu');
const VARIABLE = new RegExp(`\\$\\s*(${EQNAME})`, 'gu');

/** Expressions that have asked for their context item. The others spare us the conversion of a document. */
const needsContext = new Set<string>();
/** Functions that use the context item, and may keep quiet if there is none. */
const CONTEXT_FUNCTION =
  /(?<!true|false|pecia-function-\d+)\s*\(\s*\)|#|(lang|id|idref|function-lookup)\s*\(/;

export function evaluate(
  expression: Expression,
  focus: Focus,
  resources: Resources,
  functions: Functions = NO_FUNCTIONS,
): Sequence {
  if (isVolatile(blankLiterals(expression.source))) resources.volatile();
  const session = new Session(resources);
  const all = new Map([...standardFunctions(expression, focus, resources), ...functions]);
  try {
    return session.run(() => {
      const { bridge } = session;
      const routed = routeCalls(expression, all);
      const params: Record<string, unknown> = routed.variables;
      for (const name of variablesIn(expression)) {
        const value = focus.variables?.get(name);
        if (value) params[bracedName(name)] = bridge.toSaxon(value);
      }
      const options = { ...staticOptions(expression), params };
      if (focus.context && !needsContext.has(expression.source) && !CONTEXT_FUNCTION.test(routed.source)) {
        try {
          return bridge.fromSaxon(xpath(routed.source, null, options));
        } catch {
          // If the fault is another than the missing context, it shows again below.
          needsContext.add(expression.source);
        }
      }
      const [context] = bridge.toSaxon(contextItem(focus));
      return bridge.fromSaxon(
        context ? atPosition(routed.source, context, focus, options) : xpath(routed.source, null, options),
      );
    });
  } catch (error) {
    throw explain(error, expression.location, session.failure);
  }
}

/** Throws the static error of an expression, if it has one. `variables` are the expanded names in scope. */
export function checkExpression(
  expression: Expression,
  variables: Iterable<string>,
  functions: Functions = NO_FUNCTIONS,
): void {
  const { source } = routeCalls(expression, functions);
  try {
    const params = Object.fromEntries(
      [...variablesIn({ ...expression, source })].map((name) => [bracedName(name), []]),
    );
    SaxonJS.XPath.compile(source, { ...staticOptions(expression), params });
  } catch (error) {
    const failure = explain(error, expression.location);
    // A type error found early counts only if the expression is ever evaluated.
    if (/:X[PQ]ST/.test(failure.problem.code)) throw failure;
  }
  // SaxonJS looks for a variable only when it needs the value.
  const bindings = blankLiterals(expression.source).match(BINDING)?.join(' ') ?? '';
  const known = new Set([...variables, ...variablesIn({ ...expression, source: bindings })]);
  const unknown = [...variablesIn(expression)].find((name) => !known.has(name));
  if (unknown === undefined) return;
  throw new PeciaError({
    ...xpathCode('XPST0008'),
    message: `there is no option or variable $${unknown} here`,
    location: expression.location,
    help: didYouMean(unknown, known),
  });
}

/** Converts a value to a sequence type by XPath's function conversion rules. */
export function convert(value: Sequence, as: Expression): Sequence {
  if (as.source.trim() === 'item()*') return value;
  const session = new Session();
  try {
    return session.run(() => {
      const options = { ...staticOptions(as), params: { value: session.bridge.toSaxon(value) } };
      return session.bridge.fromSaxon(xpath(`function($it as ${as.source}) { $it }($value)`, null, options));
    });
  } catch (error) {
    const { problem } = explain(error, as.location);
    if (problem.code !== 'err:XPTY0004') throw new PeciaError(problem);
    throw new PeciaError({ ...problem, message: `the value is not of the type ${as.source}` });
  }
}

export function staticOptions(expression: Expression): XPathOptions {
  const { namespaces, baseUri } = expression;
  return {
    namespaceContext: Object.fromEntries([...namespaces].filter(([prefix]) => prefix !== '')),
    xpathDefaultNamespace: expression.defaultNamespace ?? '',
    staticBaseURI: baseUri,
  };
}

function variablesIn({ source, namespaces }: Expression): Set<string> {
  const names = [...blankLiterals(source).matchAll(VARIABLE)].map(([, name = '']) =>
    resolveName(name, namespaces),
  );
  return new Set(names.filter((name) => name !== undefined).map(expandedName));
}

function contextItem({ context = [] }: Focus): Sequence {
  const value = context instanceof Document ? context.value : context;
  if (value.length <= 1) return value;
  throw new PeciaError({ ...xpathCode('XPTY0004'), message: 'the context is a sequence of several items' });
}

/** SaxonJS takes a context item, but no context position or size. */
function atPosition(source: string, context: XdmItem, focus: Focus, options: XPathOptions): XdmItem[] {
  const { position = 1, size = position } = focus;
  const syntax = blankLiterals(source);
  if (size === 1 || !/(position|last)\s*[(#]/.test(syntax)) return xpath(source, context, options);
  if (!/[[/#{]|!(?!=)/.test(syntax)) {
    // Nothing in it changes the focus, so the answers are known.
    const answer = (name: string): string => `(${name === 'last' ? size : position})`;
    return xpath(replaceCalls(source, 'position|last', answer), context, options);
  }
  const params = { ...options.params, 'pecia-context': [context] };
  const copies = `(for $pecia-copy in 1 to ${size} return $pecia-context)`;
  return xpath(`${copies} ! (if (position() eq ${position}) then (${source}) else ())`, null, {
    ...options,
    params,
  });
}
