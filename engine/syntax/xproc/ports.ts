import { UNNAMED_OUTPUT } from '../../model/pipeline.js';
import type { Assignment, InputPort, OutputPort, Port, WithInput } from '../../model/pipeline.js';
import { lexicalName, NS, type QName } from '../../xml/names.js';
import { readConnections } from './connections.js';
import type { PipelineElement } from './element.js';
import { readSelect } from './select.js';

// Reads the ports and options that steps declare, and what calls give them.

export function readInputs(step: PipelineElement): InputPort[] {
  const elements = step.children('input');
  return elements.map((element) => {
    const parameters = element.extension('parameters');
    return {
      ...readPort(element, elements),
      connections: readConnections(element),
      select: element.expression('select'),
      parameters: parameters === 'primary' || parameters === 'secondary' ? parameters : undefined,
    };
  });
}

export function readOutputs(step: PipelineElement): OutputPort[] {
  const elements = step.children('output');
  return elements.map((element) => {
    const expression = element.expression('serialization');
    if (expression && step.kind !== 'declare-step') {
      element.fail('err:XS0008', 'only the output of a p:declare-step can have "serialization"');
    }
    return {
      ...readPort(element, elements),
      connections: readConnections(element),
      serialization: expression && { kind: 'select', expression },
    };
  });
}

/** `siblings` are all the ports of its direction: one that is alone is primary unless it says otherwise. */
export function readPort(element: PipelineElement, siblings: readonly PipelineElement[]): Port {
  return {
    port: element.ncName('port') ?? (element.kind === 'output' ? UNNAMED_OUTPUT : element.required('port')),
    primary: element.boolean('primary') ?? siblings.length === 1,
    sequence: element.boolean('sequence') ?? false,
    contentTypes: element.attribute('content-types') ?? 'any',
    description: element.description,
    location: element.location,
  };
}

export function readWithInput(element: PipelineElement): WithInput {
  return {
    port: element.ncName('port'),
    connections: readConnections(element),
    select: element.expression('select'),
    location: element.location,
  };
}

/** The name that a `p:option` or `p:variable` declares. */
export function readBindingName(element: PipelineElement): QName {
  const name = element.qName('name', 'err:XS0087');
  if (name.namespace === NS.p) {
    element.fail(
      'err:XS0028',
      `the name "${lexicalName(name)}" is in the XProc namespace, which is reserved`,
    );
  }
  return name;
}

/** A `p:variable`, `p:with-option` or `p:run-option`. */
export function readAssignment(element: PipelineElement, name: QName): Assignment {
  return {
    name,
    value: readSelect(element),
    context: element.context,
    as: element.expression('as'),
    connections: readConnections(element),
    collection: element.boolean('collection'),
  };
}
