import { invalidContentTypeToken } from '../model/content-type.js';
import type { Expression } from '../model/expression.js';
import type { Declaration, Port } from '../model/pipeline.js';
import { expandedName, lexicalName } from '../xml/names.js';
import { simpleTypeOf, unboundPrefixIn } from '../xpath/sequence-type.js';
import { report, type Scope } from './scope.js';

// Checks what a step declares: its ports, its options and their types.

export function checkPorts(inputs: readonly Port[], outputs: readonly Port[], scope: Scope): void {
  const names = new Set<string>();
  for (const { port, contentTypes, location } of [...inputs, ...outputs]) {
    if (names.has(port)) {
      const help = 'rename one of them; inputs and outputs share their names';
      report(scope, { code: 'err:XS0011', message: `two ports are named "${port}"`, location, help });
    }
    names.add(port);
    const odd = invalidContentTypeToken(contentTypes);
    if (odd !== undefined) {
      const help = 'write xml, html, text, json, any, or a media type such as text/csv';
      report(scope, { code: 'err:XS0111', message: `"${odd}" is not a content type`, location, help });
    }
  }
  checkOnePrimary(inputs, 'err:XS0030', scope);
  checkOnePrimary(outputs, 'err:XS0014', scope);
}

function checkOnePrimary(ports: readonly Port[], code: string, scope: Scope): void {
  const [first, second] = ports.filter(({ primary }) => primary);
  if (!first || !second) return;
  const message = `the ports "${first.port}" and "${second.port}" cannot both be primary`;
  report(scope, { code, message, location: second.location });
}

export function checkOptions({ options, statics }: Declaration, scope: Scope): void {
  const names = new Set<string>();
  for (const { name, required, default: fallback, staticValue, as, location } of options) {
    const [key, subject] = [expandedName(name), `the option "${lexicalName(name)}"`];
    const fail = (code: string, complaint: string): void =>
      report(scope, { code, message: `${subject} ${complaint}`, location });
    if (names.has(key)) fail('err:XS0004', 'is declared twice');
    else if (statics?.has(key)) fail('err:XS0088', 'has the name of a static option');
    if (required && fallback) fail('err:XS0017', 'is required, and so cannot have a default');
    if (required && staticValue) fail('err:XS0095', 'cannot be both required and static');
    names.add(key);
    checkType(as, scope);
  }
}

/** A step that has no steps of its own has nothing to connect its outputs to. */
export function checkExternal({ outputs, label }: Declaration, scope: Scope): void {
  for (const { port, location } of outputs.filter(({ connections }) => connections)) {
    const message = `${label} has no steps, so its output "${port}" cannot be connected`;
    report(scope, { code: 'err:XS0029', message, location });
  }
}

export function checkType(as: Expression | undefined, scope: Scope): void {
  // A type without a location is a step function's, and a fault in it shows in that step's own tests.
  if (!as?.location || simpleTypeOf(as)) return;
  const prefix = unboundPrefixIn(as);
  if (prefix === undefined) {
    scope.findings.expressions.push({ expression: as, variables: [], isType: true, step: scope.step });
    return;
  }
  report(scope, {
    code: 'err:XS0096',
    message: `the prefix "${prefix}" in the type "${as.source}" is not bound to a namespace`,
    location: as.location,
    help: `declare it with xmlns:${prefix}="…"`,
  });
}
