import { withAttribute, withChildren, withFields } from '../../xml/build.js';
import { expandedName, lexicalName, NS, qname } from '../../xml/names.js';
import { attributeOf, childElements } from '../../xml/query.js';
import type { XmlElement } from '../../xml/tree.js';
import type { Declaration } from '../../model/pipeline.js';
import { childrenOf, kindOf, nameIn, refuse, standIn, subpipelineOf } from './elements.js';
import { LEGACY_NS, SPLIT_NAMES } from './names.js';
import type { Scope } from './scope.js';

// XProc 1.0, section 2.13: a pipeline of a later version may use steps, ports and options that 1.0 does not know.

const CONTAINERS = ['group', 'for-each', 'viewport', 'choose', 'when', 'otherwise', 'try', 'catch'];

/** The output ports of the standard steps in scope, by the name of the step. */
type Outputs = ReadonlyMap<string, readonly string[]>;

/** A declaration without what only a later version could know. Each omission is a warning, since it may be a slip. */
export function withoutLaterAdditions(
  container: XmlElement,
  scope: Scope,
  outer: Outputs = new Map(),
): XmlElement {
  const steps = new Set(subpipelineOf(container));
  const outputs = new Map(outer);
  for (const step of [...steps].filter(isStandardCall)) {
    const ports = declarationOf(step, scope)?.outputs.map(({ port }) => port) ?? [];
    outputs.set(attributeOf(step, 'name') ?? '', ports);
  }
  const children = childElements(container).map((child) => {
    if (CONTAINERS.includes(kindOf(child))) return withoutLaterAdditions(child, scope, outputs);
    if (['declare-step', 'pipeline'].includes(kindOf(child))) return child;
    const known = steps.has(child) && isStandardCall(child) ? knownCall(child, scope) : child;
    return withKnownPipes(known, outputs, scope);
  });
  return withChildren(container, children);
}

function isStandardCall(element: XmlElement): boolean {
  return !['', 'variable', ...CONTAINERS].includes(kindOf(element));
}

function declarationOf(call: XmlElement, { signatures }: Scope): Declaration | undefined {
  return signatures.get(expandedName(call.name))?.declaration;
}

function knownCall(call: XmlElement, scope: Scope): XmlElement {
  const tag = lexicalName(call.name);
  const declaration = declarationOf(call, scope);
  if (!declaration) {
    warn(call, `there is no step ${tag}, so it fails if it runs`, scope);
    const reason = standIn(call, 'inline', [], standIn(call, 'documentation', [], `there is no step ${tag}`));
    const attributes = { name: attributeOf(call, 'name'), code: `Q{${NS.err}}XD0017` };
    return standIn(call, 'error', attributes, standIn(call, 'input', { port: 'source' }, reason));
  }

  const stem = SPLIT_NAMES.get(kindOf(call))?.[1];
  const options = new Set([
    ...['name', 'use-when', 'depends', 'message'],
    ...(stem ? [`${stem}-prefix`, `${stem}-namespace`] : []),
    ...declaration.options.map(({ name }) => expandedName(name)),
  ]);
  const isKnownOption = (name: string, place: XmlElement): boolean => {
    if (!options.has(name)) warn(place, `${tag} has no option "${name}", so it is ignored`, scope);
    return options.has(name);
  };
  const unknownInputs = childrenOf(call, 'input').filter(
    (input) => !declaration.inputs.some(({ port }) => port === attributeOf(input, 'port')),
  );
  for (const input of unknownInputs) {
    const fault = `${tag} has no input port "${attributeOf(input, 'port') ?? ''}"`;
    if (childElements(input).length === 0)
      refuse(input, 'err:XS0003', `${fault}, and nothing is connected to it`);
    warn(input, `${fault}, so it is ignored`, scope);
  }
  const known = withFields(call, {
    attributes: call.attributes.filter(
      ({ name }) => name.namespace !== '' || isKnownOption(name.local, call),
    ),
    children: childElements(call).filter((child) => {
      const option = kindOf(child) === 'with-option' ? nameIn(child) : undefined;
      return option ? isKnownOption(expandedName(option), child) : !unknownInputs.includes(child);
    }),
  });
  return waitingFor(known, unknownInputs);
}

/** An unknown port still decides the order of the steps. */
function waitingFor(call: XmlElement, inputs: readonly XmlElement[]): XmlElement {
  const dependsOn = qname('cx:depends-on', LEGACY_NS.cx);
  const steps = inputs
    .flatMap((input) => childrenOf(input, 'pipe'))
    .flatMap((pipe) => attributeOf(pipe, 'step') ?? []);
  if (steps.length === 0) return call;
  return withAttribute(call, dependsOn, [attributeOf(call, dependsOn) ?? '', ...steps].join(' '));
}

function withKnownPipes(element: XmlElement, outputs: Outputs, scope: Scope): XmlElement {
  if (['inline', 'documentation', 'pipeinfo'].includes(kindOf(element))) return element;
  if (kindOf(element) !== 'pipe') {
    return withChildren(
      element,
      childElements(element).map((child) => withKnownPipes(child, outputs, scope)),
    );
  }
  const [step, port = ''] = ['step', 'port'].map((name) => attributeOf(element, name));
  const ports = step === undefined ? undefined : outputs.get(step);
  if (!ports || ports.includes(port)) return element;
  warn(element, `the step "${step ?? ''}" has no port "${port}", so it reads as empty`, scope);
  return standIn(element, 'empty');
}

function warn({ location }: XmlElement, message: string, { resources, version }: Scope): void {
  const help = `version ${version.toFixed(1)} asks for this tolerance; with version="1.0" it is an error`;
  resources.report({ severity: 'warning', code: 'forwards-compatible', message, location, help });
}
