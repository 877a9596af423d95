import { createElement, withAttribute, withChildren } from '../../xml/build.js';
import { expandedName, lexicalName, NS, qname } from '../../xml/names.js';
import { attributeOf, childElements } from '../../xml/query.js';
import type { XmlElement } from '../../xml/tree.js';
import { upgradeAssignment } from './assignments.js';
import { connectionsOf, upgradePort } from './connections.js';
import {
  asLegacyStep,
  asTemplate,
  childrenOf,
  kindOf,
  nameIn,
  refuse,
  required,
  standIn,
  withAttributes,
} from './elements.js';
import { literal } from './expressions.js';
import { logsOfCall } from './logs.js';
import { LEGACY_NS } from './names.js';
import { CallOptions } from './options.js';
import type { Scope } from './scope.js';
import type { Signature } from './signatures.js';

/** Steps as the upgrade writes them, and whether they leave a default readable port. */
export interface Upgraded {
  readonly steps: readonly XmlElement[];
  readonly hasDefault: boolean;
}

/** An undeclared step is left to the reader to report. */
const UNKNOWN: Signature = { parameterPorts: [], hasPrimaryOutput: true };

/** An atomic step, after the variables that it needs. */
export function upgradeCall(step: XmlElement, scope: Scope): Upgraded {
  const signature = scope.signatures.get(expandedName(step.name)) ?? UNKNOWN;
  const options = new CallOptions(step, scope, signature.optionTypes);
  const children = childElements(step).flatMap((child) => {
    const kind = kindOf(child);
    if (kind !== 'input') return ['with-option', 'with-param', 'log'].includes(kind) ? [] : child;
    return signature.parameterPorts.includes(required(child, 'port'))
      ? []
      : upgradePort(child, scope, 'with-input');
  });
  const parameters = connectParameters(step, signature, options, scope);
  const names = kindOf(step) === 'in-scope-names' && valuesInScope(step, scope);
  const call = options.applyTo(withChildren(step, [children, parameters, names]));
  const upgraded = signature.builtIn?.namespace === LEGACY_NS.p1 ? asLegacyStep(call) : call;
  const hasDefault = signature.hasPrimaryOutput;
  if (childrenOf(step, 'log').length === 0) return { steps: [...options.variables, upgraded], hasDefault };
  const name = attributeOf(step, 'name') ?? scope.freshName();
  const named = withAttribute(upgraded, 'name', name);
  return { steps: [...options.variables, named, ...logsOfCall(step, name, hasDefault)], hasDefault };
}

/** Each parameter port reads its `p:input` and `p:with-param` children in document order, so that the last wins. */
function connectParameters(
  step: XmlElement,
  signature: Signature,
  options: CallOptions,
  scope: Scope,
): XmlElement[] {
  const { parameterPorts, primaryParameterPort } = signature;
  const portOf = (child: XmlElement): string | undefined =>
    attributeOf(child, 'port') ?? primaryParameterPort;
  const stray = childrenOf(step, 'with-param').find((child) => !parameterPorts.includes(portOf(child) ?? ''));
  if (stray && signature !== UNKNOWN) {
    const message = `${lexicalName(step.name)} has no parameter port for this p:with-param`;
    refuse(stray, 'err:XS0034', message, 'use p:with-option to set an option');
  }

  return parameterPorts.map((port) => {
    const inherited =
      port === primaryParameterPort && scope.parameters ? [standIn(step, 'pipe', scope.parameters)] : [];
    const own = childrenOf(step, 'input', 'with-param').filter((child) => portOf(child) === port);
    const input = own.find((child) => kindOf(child) === 'input');
    const connections = own.flatMap((child) => {
      if (kindOf(child) === 'with-param') return parameterDocument(child, options, scope);
      const written = connectionsOf(child, scope);
      return written.length > 0 ? written.filter((connection) => kindOf(connection) !== 'empty') : inherited;
    });
    if (!input) connections.push(...inherited);
    const withInput = input ? upgradePort(input, scope, 'with-input') : standIn(step, 'with-input', { port });
    return withChildren(withInput, connections.length > 0 ? connections : standIn(step, 'empty'));
  });
}

function parameterDocument(parameter: XmlElement, options: CallOptions, scope: Scope): XmlElement {
  const name =
    nameIn(parameter) ??
    refuse(parameter, 'err:XS0077', `"${required(parameter, 'name')}" is not a name with a bound prefix`);
  if (name.namespace === NS.p)
    refuse(parameter, 'err:XD0031', 'a parameter cannot be in the XProc namespace');
  const assignment = upgradeAssignment(withAttributes(parameter, { port: undefined }), scope);
  const value = `{$${options.hold(options.seeingEarlierOptions(assignment))}}`;
  const entry = createElement(qname('c:param', NS.c), {
    name: name.local,
    namespace: asTemplate(name.namespace),
    value,
  });
  return standIn(
    parameter,
    'inline',
    { 'expand-text': 'true' },
    createElement(qname('c:param-set', NS.c), [], entry),
  );
}

/** Only the upgrade knows which names are in scope, so it hands them to `p:in-scope-names` as a map. */
function valuesInScope(step: XmlElement, { bindings }: Scope): XmlElement {
  const entries = [...bindings.values()]
    .flatMap((binding) => nameIn(binding) ?? [])
    .map((name) => `QName(${literal(name.namespace)}, '${name.local}'): $${expandedName(name)}`);
  return standIn(
    step,
    'with-option',
    { name: 'values', select: `map{${entries.join(', ')}}` },
    standIn(step, 'empty'),
  );
}
