import { suggestFrom } from '../diagnostics/suggest.js';
import type * as Model from '../model/pipeline.js';
import { expandedName } from '../xml/names.js';
import { bindAssignment, bindConnections, bindExpressions, bindInput, defaultInput } from './bind.js';
import { bindCallInputs, bindCallOptions } from './call.js';
import type { Block, BoundOutput, ChooseNode, Input, Node, Slot, StepNode, TryNode } from './graph.js';
import { completionSlot, iterationSlot, ownerOf, portSlot, variableSlot } from './graph.js';
import { runningOrder } from './order.js';
import { report, use, type Readable, type Scope } from './scope.js';
import { identityOf, isNamed, outputsOf, outputsOfSubpipeline, primaryOf } from './signature.js';
import { expressionsOf } from './simple-expression.js';

const CURRENT: Model.Port = { port: 'current', primary: true, sequence: false, contentTypes: 'any' };
const ERROR: Model.Port = { port: 'error', primary: true, sequence: true, contentTypes: 'xml' };

/** Compiles subpipelines, numbering their steps as it goes. */
export class BlockCompiler {
  readonly nodes = new Map<number, Node>();
  /** The step types that are called, which need compiling in their turn. */
  readonly called = new Set<Model.Declaration>();
  #lastId = 0;

  constructor(private readonly parameters: ReadonlySet<string>) {}

  nextId(): number {
    return ++this.#lastId;
  }

  /** `container` is what the steps see of the step around them; its primary port becomes their default. */
  block(subpipeline: Model.Subpipeline, container: Readable, outer: Scope): Block {
    const { name, steps, location } = subpipeline;
    if (!steps.some((step) => step.kind !== 'variable')) {
      report(outer, { code: 'err:XS0015', message: 'there are no steps here', location });
    }
    const readables = steps.map((step) => ({ step, id: this.nextId(), ports: outputsOf(step) }));
    let scope: Scope = { ...outer, steps: nameSteps(readables, name, container, outer), uses: new Set() };
    if (container.ports.length > 0) scope = after(container, scope);

    const siblings = new Map<Node, Set<Slot>>();
    for (const readable of readables) {
      const { step, id } = readable;
      const uses = new Set<Slot>();
      let node: Node;
      if (step.kind === 'variable') {
        const slot = variableSlot(id, expandedName(step.name));
        node = { kind: 'variable', id, slot, ...bindAssignment(step, { ...scope, uses }) };
        scope = { ...scope, variables: new Map(scope.variables).set(expandedName(step.name), slot) };
      } else {
        node = this.#step(step, id, { ...scope, uses, step: identityOf(step) });
        scope = after(readable, scope);
      }
      siblings.set(node, uses);
      this.nodes.set(id, node);
    }

    const outputs = subpipeline.outputs.map((port) => bindOutput(port, scope));
    const own = new Set([container.id, ...readables.map(({ id }) => id)]);
    const used = [scope.uses, ...siblings.values()].flatMap((uses) => [...uses]);
    const free = [...new Set(used)].filter((slot) => !own.has(ownerOf(slot)));
    for (const slot of free) outer.uses.add(slot);
    return { id: container.id, nodes: runningOrder(siblings, outer), outputs, free };
  }

  #step(step: Exclude<Model.Step, Model.Variable>, id: number, scope: Scope): StepNode {
    bindDepends(step, scope);
    const message = expressionsOf({ kind: 'template', template: step.message ?? [] });
    const common = { id, outputs: outputsOf(step), bindings: bindExpressions(message, scope) };
    switch (step.kind) {
      case 'call': {
        this.called.add(step.declaration);
        const inputs = bindCallInputs(step, scope);
        return {
          ...common,
          kind: 'call',
          step,
          inputs,
          options: bindCallOptions(step, scope, this.parameters),
        };
      }
      case 'for-each':
        return {
          ...common,
          kind: 'for-each',
          step,
          input: loopInput(step, scope),
          block: this.#loop(step, scope),
        };
      case 'viewport': {
        for (const slot of scope.variables.values()) use(scope, slot);
        const matchBindings = {
          ...bindExpressions(expressionsOf(step.match), scope),
          variables: scope.variables,
        };
        const input = loopInput(step, scope);
        if (!primaryOf(outputsOfSubpipeline(step))) reportNoResult(scope);
        return { ...common, kind: 'viewport', step, input, matchBindings, block: this.#loop(step, scope) };
      }
      case 'group':
        return { ...common, kind: 'group', step, block: this.#inner(step, [], scope) };
      case 'choose':
      case 'if':
        return { ...common, kind: 'choose', step, ...this.#choice(step, scope) };
      case 'try':
        return { ...common, kind: 'try', step, ...this.#attempt(step, scope) };
    }
  }

  #inner(
    subpipeline: Model.Subpipeline,
    ports: readonly Model.Port[],
    scope: Scope,
    id = this.nextId(),
  ): Block {
    const outputs = outputsOfSubpipeline(subpipeline);
    return this.block({ ...subpipeline, outputs }, { id, ports, location: subpipeline.location }, scope);
  }

  #loop(step: Model.ForEach | Model.Viewport, scope: Scope): Block {
    const id = this.nextId();
    return this.#inner(step, [CURRENT], { ...scope, iteration: iterationSlot(id) }, id);
  }

  #choice(step: Model.Choose, scope: Scope): Pick<ChooseNode, 'branches' | 'passThrough'> {
    const shared = step.input && bindInput(step.input, scope);
    checkAlternatives(step.branches, scope);
    const primary = primaryOf(outputsOf(step));
    if (step.kind === 'if' && !primary) {
      report(scope, { code: 'err:XS0108', message: 'the last step of an "if" must have a primary output' });
    }
    const inside = within(step, scope);
    const branches = step.branches.map((branch) => {
      const { test, collection } = branch;
      const input = branch.input ? bindInput(branch.input, inside) : shared;
      if (step.kind === 'choose') checkNameIsFree(branch, inside);
      const bindings = bindExpressions(test ? [test] : [], scope, { input, collection });
      return { test, bindings, block: this.#inner(branch, [], inside) };
    });
    const complete = step.branches.some(({ test }) => !test);
    return { branches, passThrough: complete || !primary ? undefined : defaultInput(scope) };
  }

  #attempt(step: Model.Try, scope: Scope): Pick<TryNode, 'block' | 'catches' | 'finally'> {
    checkAlternatives([step, ...step.catches], scope);
    const inside = within(step, scope);
    const handler = (subpipeline: Model.Subpipeline): Block => {
      checkNameIsFree(subpipeline, inside);
      return this.#inner(subpipeline, [ERROR], inside);
    };
    if (step.finally) checkFinally(step, step.finally, scope);
    return {
      block: this.#inner(step, [], scope),
      catches: step.catches.map((clause) => ({ clause, block: handler(clause) })),
      finally: step.finally && handler(step.finally),
    };
  }
}

/** The scope of the branches of a step, from which the step's own outputs cannot be read. */
function within({ name, location }: Model.StepBase, scope: Scope): Scope {
  if (name === undefined) return scope;
  return { ...scope, steps: new Map(scope.steps).set(name, { id: 0, ports: [], location, encloses: true }) };
}

/** The scope that follows a step. */
function after(step: Readable, scope: Scope): Scope {
  const primary = primaryOf(step.ports);
  return { ...scope, defaultStep: primary && step, defaultPort: primary && portSlot(step.id, primary.port) };
}

function nameSteps(
  readables: readonly (Readable & { step: Model.Step })[],
  containerName: string | undefined,
  container: Readable,
  outer: Scope,
): Map<string, Readable> {
  const steps = new Map(outer.steps);
  if (containerName !== undefined) steps.set(containerName, { ...container, encloses: true });
  for (const { step, id, ports } of readables) {
    if (step.kind === 'variable' || step.name === undefined) continue;
    checkNameIsFree(step, { ...outer, steps });
    steps.set(step.name, { id, ports, location: step.location });
  }
  return steps;
}

function checkNameIsFree({ name, location }: Model.StepBase, scope: Scope): void {
  const other = name === undefined ? undefined : scope.steps.get(name);
  if (!other) return;
  report(scope, {
    code: 'err:XS0002',
    message: `two steps are named "${name ?? ''}"`,
    location,
    related: [{ message: 'is the other', location: other.location }],
    help: 'rename one of them',
  });
}

function bindDepends({ depends = [] }: Model.StepBase, scope: Scope): void {
  for (const name of depends) {
    const step = scope.steps.get(name);
    if (!step) {
      const help = suggestFrom(name, [...scope.steps.keys()].filter(isNamed));
      report(scope, { code: 'err:XS0073', message: `there is no step named "${name}" to wait for`, help });
    } else if (step.encloses) {
      report(scope, { code: 'err:XS0001', message: `a step cannot wait for "${name}", which contains it` });
    } else use(scope, completionSlot(step.id));
  }
}

function loopInput(step: Model.ForEach | Model.Viewport, scope: Scope): Input {
  const input = bindInput(step.input, scope);
  if (input) return input;
  const help = 'put a step with a result before this one, or connect its input';
  report(scope, { code: 'err:XS0032', message: `nothing is connected to this ${step.kind}`, help });
  return { sources: [] };
}

function bindOutput(port: Model.OutputPort, scope: Scope): BoundOutput {
  if (port.connections) return { port, input: bindConnections(port.connections, scope) };
  const input = port.primary ? defaultInput(scope) : { sources: [] };
  if (!input) reportNoResult(scope, port);
  return { port, input: input ?? { sources: [] } };
}

function reportNoResult(scope: Scope, port?: Model.Port): void {
  report(scope, {
    code: 'err:XS0006',
    message: 'the last step has no primary output to give as the result',
    location: port?.location,
    help: 'end with a step that has one, or connect the output port',
  });
}

function checkAlternatives(alternatives: readonly Model.Subpipeline[], scope: Scope): void {
  const primaries = alternatives.map((each) => primaryOf(outputsOfSubpipeline(each))?.port);
  const odd = alternatives[primaries.findIndex((port) => port !== primaries[0])];
  if (!odd) return;
  report(scope, {
    code: 'err:XS0102',
    message: 'this branch does not have the same primary output as the first',
    location: odd.location,
    help: 'let every branch end with a result, or none; "sink" discards one',
  });
}

function checkFinally(step: Model.Try, last: Model.Subpipeline, scope: Scope): void {
  const { location } = last;
  const outputs = outputsOfSubpipeline(last);
  const taken = [step, ...step.catches].flatMap(outputsOfSubpipeline).map(({ port }) => port);
  if (primaryOf(outputs)) {
    const help = 'end it with "sink"';
    report(scope, { code: 'err:XS0112', message: '"finally" cannot have a primary output', location, help });
  } else if (outputs.some(({ port }) => taken.includes(port))) {
    report(scope, {
      code: 'err:XS0072',
      message: '"finally" has an output that another branch has too',
      location,
    });
  }
}
