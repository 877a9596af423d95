import { PeciaError } from '../../diagnostics/problem.js';
import type { Focus, Resources } from '../../model/context.js';
import { Document } from '../../model/document.js';
import {
  blankLiterals,
  mentionedVariables,
  type Expression,
  type Functions,
} from '../../model/expression.js';
import type { Sequence } from '../../model/values.js';

import { explain, xpathCode } from '../errors.js';
import { bracedName } from '../names.js';
import { xpath, type XdmItem, type XPathOptions } from '../saxon-js.js';
import { Session } from '../session.js';
import { replaceCalls } from '../replace-calls.js';
import { isVolatile } from '../volatile.js';
import { routeCalls } from './calls.js';
import { standardFunctions } from './standard-functions.js';
import { staticOptions } from './static-context.js';

/** Expressions that have asked for their context item. The others spare us the conversion of a document. */
const needsContext = new Set<string>();
/** Functions that use the context item, and may keep quiet if there is none. */
const CONTEXT_FUNCTION = /(?<!true|false|pecia-function-\d+)\s*\(\s*\)|#|(lang|id|idref)\s*\(/;

export function evaluate(
  expression: Expression,
  focus: Focus,
  resources: Resources,
  functions: Functions = new Map(),
): Sequence {
  if (isVolatile(blankLiterals(expression.source))) resources.volatile();
  const session = new Session(resources);
  const all = new Map([...standardFunctions(expression, focus, resources), ...functions]);
  try {
    return session.run(() => {
      const { bridge } = session;
      const routed = routeCalls(expression, all);
      const params: Record<string, unknown> = routed.variables;
      for (const name of mentionedVariables(expression)) {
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
