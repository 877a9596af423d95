import { attributeOf } from '../../xml/query.js';
import type { XmlElement } from '../../xml/tree.js';
import { connectionsOf } from './connections.js';
import { asLegacyStep, asTemplate, childrenOf, refuse, required, standIn } from './elements.js';
import type { Scope } from './scope.js';

// A p:log becomes a step. It passes on the default readable port, or there is none before it and none after.

/** The steps that follow an atomic step to log its ports. */
export function logsOfCall(call: XmlElement, name: string, hasDefault: boolean): XmlElement[] {
  return childrenOf(call, 'log').flatMap((log) =>
    logSteps(log, [standIn(log, 'pipe', { step: name, port: required(log, 'port') })], hasDefault),
  );
}

/** The steps that end a subpipeline to log what the outputs of its container read. */
export function logsOfContainer(container: XmlElement, scope: Scope, hasDefault: boolean): XmlElement[] {
  return childrenOf(container, 'log').flatMap((log) => {
    const port = required(log, 'port');
    const output =
      childrenOf(container, 'output').find((each) => attributeOf(each, 'port') === port) ??
      refuse(log, 'err:XS0026', `there is no output port "${port}" to log`);
    const connections = connectionsOf(output, scope);
    return logSteps(log, connections.length > 0 ? connections : [standIn(log, 'pipe')], hasDefault);
  });
}

function logSteps(log: XmlElement, logged: readonly XmlElement[], hasDefault: boolean): XmlElement[] {
  const href = attributeOf(log, 'href');
  const step = standIn(
    log,
    'log',
    { href: href && asTemplate(href) },
    !hasDefault && standIn(log, 'with-input', { port: 'source' }, standIn(log, 'empty')),
    standIn(log, 'with-input', { port: 'logged' }, logged),
  );
  return hasDefault ? [asLegacyStep(step)] : [asLegacyStep(step), standIn(log, 'sink')];
}
