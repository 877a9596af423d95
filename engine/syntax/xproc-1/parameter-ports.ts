import { withChildren } from '../../xml/build.js';
import { NS } from '../../xml/names.js';
import { attributeOf } from '../../xml/query.js';
import { rewrite } from '../../xml/rewrite.js';
import type { XmlElement } from '../../xml/tree.js';
import { asLegacyStep, childrenOf, marked, required, standIn, withAttributes } from './elements.js';
import type { Scope } from './scope.js';
import { isParameterPort } from './signatures.js';

/** A parameter port stays a port, since it can be piped from. Its kind is noted for the callers outside any pipeline. */
export function upgradeParameterPort(input: XmlElement, primary: boolean): XmlElement {
  const port = withAttributes(input, { kind: undefined, primary: 'false', sequence: 'true' });
  return withChildren(marked(port, 'parameters', primary ? 'primary' : 'secondary'), standIn(input, 'empty'));
}

/**
 * On Calabash a pipe from a parameter port reads exactly one `c:param-set`, whatever was passed, and pipelines
 * query it as such. Gives the declaration with those pipes redirected, and the steps to start it with.
 */
export function mergeParameterPorts(
  declaration: XmlElement,
  primaryInput: XmlElement | undefined,
  scope: Scope,
): [declaration: XmlElement, steps: XmlElement[]] {
  const step = attributeOf(declaration, 'name');
  const ports = childrenOf(declaration, 'input').filter(isParameterPort);
  const merged = new Map<XmlElement, string>();
  const keep = (element: XmlElement): XmlElement => element;
  const pipe = (element: XmlElement): XmlElement => {
    const port = ports.find((each) => attributeOf(each, 'port') === attributeOf(element, 'port'));
    if (!port || step === undefined || attributeOf(element, 'step') !== step) return element;
    const name = merged.get(port) ?? scope.freshName();
    merged.set(port, name);
    return withAttributes(element, { step: name, port: 'result' });
  };
  const rules = { pipe, inline: keep, 'declare-step': keep, pipeline: keep };
  const redirected = rewrite(declaration, rules, { namespace: NS.p });

  const reading = (input: XmlElement, port: string): XmlElement =>
    standIn(input, 'with-input', { port }, standIn(input, 'pipe', { step, port: required(input, 'port') }));
  const steps = [...merged].map(([input, name]) =>
    asLegacyStep(standIn(input, 'parameters', { name }, reading(input, 'parameters'))),
  );
  // The first of the pipeline's own steps must still read its primary input.
  if (steps.length > 0 && primaryInput)
    steps.push(standIn(primaryInput, 'identity', [], reading(primaryInput, 'source')));
  return [redirected, steps];
}
