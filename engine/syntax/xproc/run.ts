import { PIPELINE_PORT, type Call, type Declaration, type InputPort } from '../../model/pipeline.js';
import { expandedName, type QName } from '../../xml/names.js';
import type { Loader } from '../module.js';
import type { PipelineElement } from './element.js';
import { readAssignment, readOutputs, readPort, readWithInput } from './ports.js';

// Each p:run has a signature of its own. It is read as a call of a step type that is made for it.

const PIPELINE: InputPort = { port: PIPELINE_PORT, primary: false, sequence: false, contentTypes: 'xml' };

export function declareRun(step: PipelineElement, loader: Loader): Declaration {
  const inputs = step.children('run-input');
  const options = step.children('run-option');
  const statics = options
    .filter((option) => option.boolean('static'))
    .map(nameOf)
    .map(expandedName);
  const ports = new Map(inputs.map((input) => readPort(input, inputs)).map((port) => [port.port, port]));
  const names = new Map(options.map(nameOf).map((name) => [expandedName(name), name]));
  return {
    label: step.tag,
    location: step.location,
    inputs: [PIPELINE, ...[...ports.values()].map((port) => ({ ...port, sequence: true }))],
    outputs: readOutputs(step),
    options: [...names.values()].map((name) => ({ name, required: false })),
    load: async (documents, given) => {
      const [pipeline] = documents.get(PIPELINE_PORT) ?? [];
      if (!pipeline) return undefined;
      const values = statics.map((name) => [name, given.get(name)?.value ?? []] as const);
      return (await loader.withStaticOptions(new Map(values)).readXProc(pipeline.tree)).main;
    },
  };
}

export function readRunArguments(step: PipelineElement): Pick<Call, 'inputs' | 'options'> {
  const named = step.children('with-input').find((input) => input.attribute('port') !== undefined);
  named?.fail(
    'err:XS0114',
    `the input of ${step.tag} has no name`,
    'connect a port of the pipeline with p:run-input',
  );
  return {
    inputs: step
      .children('with-input', 'run-input')
      .map(readWithInput)
      .map((input) => ({ ...input, port: input.port ?? PIPELINE_PORT })),
    options: step.children('run-option').map((option) => readAssignment(option, nameOf(option))),
  };
}

function nameOf(option: PipelineElement): QName {
  return option.qName('name', 'err:XS0087');
}
