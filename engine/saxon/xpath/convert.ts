import { PeciaError } from '../../diagnostics/problem.js';
import type { Expression } from '../../model/expression.js';
import type { Sequence } from '../../model/values.js';
import { explain } from '../errors.js';
import { xpath } from '../saxon-js.js';
import { Session } from '../session.js';
import { staticOptions } from './static-context.js';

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
