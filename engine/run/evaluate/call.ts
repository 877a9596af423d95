import { graphOf, portSlot, variableSlot, type CallNode, type Graph } from '../../compile/graph.js';
import { identityOf } from '../../compile/signature.js';
import { PeciaError } from '../../diagnostics/problem.js';
import type { Document } from '../../model/document.js';
import type { StaticContext } from '../../model/expression.js';
import type { Argument, Declaration, OptionDeclaration, Ports } from '../../model/pipeline.js';
import { fileName } from '../../model/uri.js';
import { expandedName, lexicalName } from '../../xml/names.js';
import { STANDARD_NAMESPACES } from '../../syntax/step-types.js';
import { convertOption } from '../../xpath/option-value.js';
import { contextOfValue, withBindings } from '../../xpath/value-namespaces.js';
import { withStepContext } from '../step-context.js';
import { applySelect, checkPort, evaluationOf, readInput } from './connections.js';
import { convert } from '../../xpath/convert.js';
import { dynamicRuntime } from './dynamic-call.js';
import { withSerialization } from './serialization.js';
import { Frame, type Runtime } from './frame.js';
import { evaluateValue } from './values.js';

/** A recursion without an end would otherwise go on until the memory is full. */
const DEEPEST_CALL = 10_000;

/** An option's value before it has its declared type. */
export interface Given extends Argument {
  readonly loose?: boolean;
}

/** `release` is called once the inputs are read: from then on, only a called pipeline decides how long they live. */
export async function runCall(node: CallNode, frame: Frame, release: () => void): Promise<Ports> {
  const { runtime } = frame;
  const graph = graphOf(node.step.declaration, runtime.program);
  const inputs = new Map<string, readonly Document[]>();
  for (const [port, { sources, select }] of node.inputs) {
    const documents = sources ? await readInput({ sources }, frame) : await readDefault(graph, port, runtime);
    inputs.set(port, await applySelect(select, documents, frame));
  }
  const options = new Map<string, Given>();
  for (const { assignment, bindings } of node.options) {
    const { name, as, loose } = assignment;
    const value = await evaluateValue(
      assignment.value,
      await evaluationOf(bindings, frame),
      runtime.workspace,
    );
    if (loose && value.length === 0) continue;
    const context = contextOfValue(value, assignment.context);
    const subject = `the option "${lexicalName(name)}"`;
    options.set(expandedName(name), {
      value: await convert(value, as, { context, subject }),
      context,
      loose,
    });
  }
  release();
  return invoke(
    graph,
    inputs,
    options,
    graph.block || graph.declaration.load ? deeper(runtime) : runtime,
    node,
  );
}

function deeper(runtime: Runtime): Runtime {
  const { depth = 0 } = runtime;
  if (depth < DEEPEST_CALL) return { ...runtime, depth: depth + 1 };
  throw new PeciaError({
    code: 'limit-exceeded',
    message: `pipelines call one another more than ${DEEPEST_CALL} deep`,
    help: 'look for a recursion without an end',
  });
}

/** Runs a step type: for `node`, or else as the main pipeline. A port that `inputs` lacks reads its default. */
export async function invoke(
  graph: Graph,
  inputs: Ports,
  options: ReadonlyMap<string, Given>,
  runtime: Runtime,
  node?: CallNode,
): Promise<Ports> {
  const { declaration, block } = graph;
  if (declaration.psviRequired) {
    const message = `${declaration.label} requires the types from a schema (PSVI), which pecia does not pass on`;
    throw new PeciaError({ code: 'err:XD0022', message, location: declaration.location });
  }
  const frame = prologueFrame(graph, runtime);
  const ports = new Map<string, readonly Document[]>();
  for (const port of declaration.inputs) {
    const given = inputs.get(port.port) ?? (await readDefault(graph, port.port, runtime));
    const documents = checkPort(given, port, 'input');
    ports.set(port.port, documents);
    frame.ports.set(portSlot(graph.id, port.port), documents);
  }
  const settled = new Map<string, Argument>();
  for (const option of declaration.options) {
    if (option.staticValue) continue;
    const name = expandedName(option.name);
    const takesParameters = block !== undefined || node === undefined;
    const given = options.get(name) ?? (takesParameters ? fromParameter(option, runtime) : undefined);
    const argument = await settle(option, given, graph, frame);
    if (argument) settled.set(name, argument);
    frame.values.set(
      variableSlot(graph.id, name),
      argument ? withBindings(argument.value, argument.context) : [],
    );
  }
  // Waiting here for a called pipeline would keep its inputs in memory until it ends.
  if (block && node) return runtime.runBlock(block, frame);
  if (block) return withSerialization(await runtime.runBlock(block, frame), graph, frame);
  if (declaration.load) return runDynamic(declaration, ports, settled, runtime, node);
  const work = (): Promise<Ports> => runFunction(declaration, ports, settled, runtime, node);
  return node && declaration.costly ? runtime.scheduler.call(node, ports, settled, work) : work();
}

/** A frame that holds the static options. */
function prologueFrame({ id, declaration }: Graph, runtime: Runtime): Frame {
  const frame = new Frame(runtime);
  for (const [name, value] of declaration.statics ?? []) frame.values.set(variableSlot(id, name), value);
  for (const { name, staticValue } of declaration.options) {
    if (staticValue) frame.values.set(variableSlot(id, expandedName(name)), staticValue);
  }
  return frame;
}

/** The `select` of a declared port applies to its default connection only. */
async function readDefault(graph: Graph, port: string, runtime: Runtime): Promise<readonly Document[]> {
  const { sources = [], select } = graph.inputs.get(port) ?? {};
  return readInput({ sources, select }, prologueFrame(graph, runtime));
}

function fromParameter({ name }: OptionDeclaration, { workspace }: Runtime): Given | undefined {
  const value = workspace.parameter(expandedName(name));
  return (
    value && { value, context: { namespaces: STANDARD_NAMESPACES, baseUri: workspace.settings.projectUri } }
  );
}

async function settle(
  option: OptionDeclaration,
  given: Given | undefined,
  graph: Graph,
  frame: Frame,
): Promise<Argument | undefined> {
  if (given) return { value: await convertOption(given.value, option, given), context: given.context };
  const name = lexicalName(option.name);
  if (option.required) {
    throw new PeciaError({
      code: 'err:XS0018',
      message: `${graph.declaration.label} needs the option "${name}"${option.description ? ` (${option.description})` : ''}`,
      help: `give it with -p ${name}=…, or in config.xml`,
    });
  }
  if (!graph.block) return undefined;
  const { workspace } = frame.runtime;
  const bindings = graph.defaults.get(expandedName(option.name));
  const written = option.default?.kind === 'select' ? option.default.expression : undefined;
  const value =
    option.default && bindings
      ? await evaluateValue(option.default, await evaluationOf(bindings, frame), workspace)
      : [];
  const context: StaticContext = {
    namespaces: written?.namespaces ?? STANDARD_NAMESPACES,
    baseUri: workspace.settings.projectUri,
    location: option.location,
  };
  return {
    value: await convertOption(value, option, { context, loose: option.default?.kind === 'constant' }),
    context,
  };
}

async function runFunction(
  declaration: Declaration,
  inputs: Ports,
  options: ReadonlyMap<string, Argument>,
  { workspace }: Runtime,
  node: CallNode | undefined,
): Promise<Ports> {
  const { run, label } = declaration;
  if (!run) throw new PeciaError({ code: 'err:XD0017', message: `pecia has no implementation of ${label}` });
  const step = node ? identityOf(node.step) : { type: label };
  const start = performance.now();
  const results = await withStepContext(workspace, step, (context) => run(inputs, options, context));
  const { uri, line } = step.location ?? {};
  workspace.tally.time(uri ? `${label} (${fileName(uri)}:${line ?? 1})` : label, performance.now() - start);
  return checkOutputs(declaration, results);
}

/** A port of the pipeline that `p:run` does not connect is empty, and what the pipeline does not declare is ignored. */
async function runDynamic(
  step: Declaration,
  inputs: Ports,
  options: ReadonlyMap<string, Argument>,
  outer: Runtime,
  node: CallNode | undefined,
): Promise<Ports> {
  const runtime = await dynamicRuntime(step, inputs, options, outer);
  const { main } = runtime.program;
  const ports = new Map(main.inputs.map(({ port }) => [port, inputs.get(port) ?? []]));
  return checkOutputs(step, await invoke(graphOf(main, runtime.program), ports, options, runtime, node));
}

function checkOutputs({ outputs }: Declaration, results: Ports): Ports {
  return new Map(outputs.map((port) => [port.port, checkPort(results.get(port.port) ?? [], port, 'output')]));
}
