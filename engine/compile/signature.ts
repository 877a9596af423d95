import type { Problem } from '../diagnostics/problem.js';
import {
  UNNAMED_OUTPUT,
  type OutputPort,
  type Port,
  type Step,
  type Subpipeline,
} from '../model/pipeline.js';
import { NS, qname, type QName } from '../xml/names.js';

/** The implicit primary output of a subpipeline. It has no name that a pipe could use. */
const IMPLICIT_OUTPUT: OutputPort = {
  port: UNNAMED_OUTPUT,
  primary: true,
  sequence: true,
  contentTypes: 'any',
};

export function primaryOf<P extends Port>(ports: readonly P[]): P | undefined {
  return ports.find((port) => port.primary);
}

export function isEmpty({ steps }: Subpipeline): boolean {
  return steps.every((step) => step.kind === 'variable');
}

/** The outputs that a subpipeline declares, or else the one it gets from its last step. */
export function outputsOfSubpipeline({ outputs, steps }: Subpipeline): readonly OutputPort[] {
  if (outputs.length > 0) return outputs;
  const last = steps.findLast((step) => step.kind !== 'variable');
  return last && primaryOf(outputsOf(last)) ? [IMPLICIT_OUTPUT] : [];
}

/** The ports that a step offers to its siblings. */
export function outputsOf(step: Step): readonly OutputPort[] {
  switch (step.kind) {
    case 'variable':
      return [];
    case 'call':
      return step.declaration.outputs;
    case 'viewport':
      return [{ ...IMPLICIT_OUTPUT, port: 'result' }];
    case 'for-each':
    case 'group':
      return outputsOfSubpipeline(step);
    case 'choose':
    case 'if':
      return unionOf(step.branches);
    case 'try':
      return unionOf([step, ...step.catches, ...(step.finally ? [step.finally] : [])]);
  }
}

function unionOf(alternatives: readonly Subpipeline[]): OutputPort[] {
  const ports = alternatives.flatMap(outputsOfSubpipeline);
  return ports.filter(({ port }, index) => ports.findIndex((other) => other.port === port) === index);
}

/** What messages call a step. */
export function labelOf(step: Step): string {
  return step.kind === 'call' ? step.declaration.label : step.kind;
}

/** Names that pecia makes up start with `#`, which no name in a pipeline can. */
export function isNamed(name: string): boolean {
  return !name.startsWith('#');
}

/** A step as a diagnostic names it. `c:error` needs its type in full. */
export type StepIdentity = NonNullable<Problem['step']> & { readonly qName?: QName };

export function identityOf(step: Exclude<Step, { kind: 'variable' }>): StepIdentity {
  const { name, location } = step;
  return {
    type: labelOf(step),
    qName: step.kind === 'call' ? step.declaration.type : qname(step.kind, NS.p),
    name: name !== undefined && isNamed(name) ? name : undefined,
    location,
  };
}
