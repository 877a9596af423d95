import { PeciaError } from '../../diagnostics/problem.js';
import type { Focus, Resources } from '../../model/context.js';
import { Document } from '../../model/document.js';
import { mentionedVariables, type Expression, type Functions } from '../../model/expression.js';
import type { Sequence } from '../../model/values.js';
import { callsIn, expandCalls, functionKey } from '../../model/xpath-syntax/calls.js';
import { mayUseContext, partsInFocus } from '../../model/xpath-syntax/focus.js';
import { parseXPath } from '../../model/xpath-syntax/parse.js';
import { correctCalls } from '../corrections/calls.js';
import { hostValue, hostVariablesIn } from '../corrections/host-functions.js';
import { explain, xpathCode } from '../errors.js';
import { bracedName } from '../names.js';
import { xpath } from '../saxon-js.js';
import { Session } from '../session.js';
import { isVolatile } from '../volatile.js';
import { routeCalls } from './calls.js';
import { standardFunctions, withKeptBaseUris } from './standard-functions.js';
import { staticOptions } from './static-context.js';

export function evaluate(
  expression: Expression,
  focus: Focus,
  resources: Resources,
  functions: Functions = new Map(),
): Sequence {
  if (callsIn(expression).some(isVolatile)) resources.volatile();
  const session = new Session(resources);
  const all = new Map([...standardFunctions(expression, focus, resources), ...functions]);
  try {
    return session.run(() => {
      const { bridge } = session;
      const positioned = { ...expression, source: atPosition(expression, focus) };
      const routed = routeCalls({ ...expression, source: withKeptBaseUris(positioned) }, all);
      const source = correctCalls({ ...expression, source: routed.source });
      const params: Record<string, unknown> = routed.variables;
      for (const name of hostVariablesIn(source)) params[name] = hostValue(name);
      for (const name of mentionedVariables(expression)) {
        const value = focus.variables?.get(name);
        if (value) params[bracedName(name)] = bridge.toSaxon(value);
      }
      // Most expressions spare us the conversion of a document.
      const [context = null] = mayUseContext(expression) ? bridge.toSaxon(contextItem(focus)) : [];
      return bridge.fromSaxon(xpath(source, context, { ...staticOptions(expression), params }));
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

/** SaxonJS takes a context item, but no context position or size. So the source has to state them. */
function atPosition(expression: Expression, { context, position = 1, size = position }: Focus): string {
  const syntax = parseXPath(expression.source);
  if (!syntax || !context || size === 1) return expression.source;
  const inFocus = new Set(partsInFocus(syntax).map(({ start }) => start));
  const answers = new Map([
    ['position', position],
    ['last', size],
  ]);
  return expandCalls(expression, (call) => {
    const answer =
      call.arity === 0 && inFocus.has(call.syntax.start) ? answers.get(functionKey(call)) : undefined;
    return answer === undefined ? undefined : () => String(answer);
  });
}
