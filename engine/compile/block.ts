import { suggestFrom } from '../diagnostics/suggest.js';
import type * as Model from '../model/pipeline.js';
import { expandedName, lexicalName } from '../xml/names.js';
import { checkAlternatives, checkCatches, checkFinally } from './alternatives.js';
import { bindAssignment, bindConnections, bindExpressions, bindInput, defaultInput } from './bind.js';
import { bindCallInputs, bindCallOptions } from './call.js';
import { checkPorts } from './declaration.js';
import type {
  Bindings,
  Block,
  BoundOutput,
  ChooseNode,
  Input,
  Node,
  Slot,
  StepNode,
  TryNode,
  VariableNode,
} from './graph.js';
import { completionSlot, iterationSlot, ownerOf, portSlot, variableSlot } from './graph.js';
import { lastReadsOf, runningOrder } from './order.js';
import { report, use, type Readable, type Scope } from './scope.js';
import { identityOf, isEmpty, isNamed, outputsOf, outputsOfSubpipeline, primaryOf } from './signature.js';
import { expressionsOf } from '../xpath/simple-expression.js';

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
    if (isEmpty(subpipeline)) {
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
        node = bindVariable(step, id, { ...scope, uses });
        scope = { ...scope, variables: new Map(scope.variables).set(expandedName(step.name), node.slot) };
      } else {
        node = this.#step(step, id, { ...scope, uses, step: identityOf(step), stepId: id });
        scope = after(readable, scope);
      }
      siblings.set(node, uses);
      this.nodes.set(id, node);
    }

    const outputs = subpipeline.outputs.map((port) =>
      bindOutput(port, { ...scope, variables: outer.variables }),
    );
    const own = new Set([container.id, ...readables.map(({ id }) => id)]);
    const used = [scope.uses, ...siblings.values()].flatMap((uses) => [...uses]);
    const free = [...new Set(used)].filter((slot) => !own.has(ownerOf(slot)));
    for (const slot of free) outer.uses.add(slot);
    const nodes = runningOrder(siblings, outer);
    const lastReads = lastReadsOf(nodes, siblings, scope.uses);
    return { id: container.id, nodes, outputs, free, needs: siblings, lastReads };
  }

  #step(step: Exclude<Model.Step, Model.Variable>, id: number, scope: Scope): StepNode {
    const common = {
      id,
      outputs: outputsOf(step),
      depends: bindDepends(step, scope),
      bindings: bindMessage(step, scope),
    };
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
        const matchBindings = bindPattern(step, scope);
        const input = loopInput(step, scope);
        if (!primaryOf(outputsOfSubpipeline(step)) && !isEmpty(step)) reportNoResult(scope);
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
    checkPorts([], outputs, scope);
    return this.block({ ...subpipeline, outputs }, { id, ports, location: subpipeline.location }, scope);
  }

  /** A branch of a choice, or a handler. */
  #clause(step: Model.Subpipeline, ports: readonly Model.Port[], scope: Scope): Block {
    checkNameIsFree(step, scope);
    return { ...this.#inner(step, ports, scope), clause: { step, bindings: bindMessage(step, scope) } };
  }

  #loop(step: Model.ForEach | Model.Viewport, scope: Scope): Block {
    const id = this.nextId();
    return this.#inner(step, [CURRENT], { ...scope, iteration: iterationSlot(id) }, id);
  }

  #choice(step: Model.Choose, scope: Scope): Pick<ChooseNode, 'branches' | 'passThrough'> {
    const shared = step.input && bindInput(step.input, scope);
    checkAlternatives(step.branches, scope);
    const primary = primaryOf(outputsOf(step));
    if (step.kind === 'if' && !primary && !step.branches.some(isEmpty)) {
      report(scope, { code: 'err:XS0108', message: 'the last step of an "if" must have a primary output' });
    }
    const inside = within(step, scope);
    const branches = step.branches.map((branch) => {
      const { test, collection } = branch;
      const input = branch.input ? bindInput(branch.input, inside) : shared;
      const bindings = bindExpressions(test ? [test] : [], scope, { input, collection });
      return {
        test,
        bindings,
        block: step.kind === 'if' ? this.#inner(branch, [], inside) : this.#clause(branch, [], inside),
      };
    });
    const complete = step.branches.some(({ test }) => !test);
    return { branches, passThrough: complete || !primary ? undefined : defaultInput(scope) };
  }

  #attempt(step: Model.Try, scope: Scope): Pick<TryNode, 'block' | 'catches' | 'finally'> {
    checkAlternatives([step, ...step.catches], scope);
    const inside = within(step, scope);
    const handler = (clause: Model.Subpipeline): Block => this.#clause(clause, [ERROR], inside);
    checkCatches(step, scope);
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

function bindDepends({ depends = [] }: Model.StepBase, scope: Scope): Slot[] {
  return depends.flatMap((name) => {
    const step = scope.steps.get(name);
    if (step && !step.encloses) return use(scope, completionSlot(step.id));
    if (step) {
      report(scope, { code: 'err:XS0001', message: `a step cannot wait for "${name}", which contains it` });
    } else {
      const help = suggestFrom(name, [...scope.steps.keys()].filter(isNamed));
      report(scope, { code: 'err:XS0073', message: `there is no step named "${name}" to wait for`, help });
    }
    return [];
  });
}

function bindMessage({ message = [] }: Pick<Model.StepBase, 'message'>, scope: Scope): Bindings {
  return bindExpressions(expressionsOf({ kind: 'template', template: message }), scope);
}

function bindVariable(variable: Model.Variable, id: number, outer: Scope): VariableNode {
  const name = expandedName(variable.name);
  const scope = { ...outer, step: { type: 'variable', location: variable.context.location } };
  if (scope.statics.has(name)) {
    const message = `the variable "${lexicalName(variable.name)}" has the name of a static option`;
    report(scope, { code: 'err:XS0091', message, help: 'rename it' });
  }
  return { kind: 'variable', id, slot: variableSlot(id, name), ...bindAssignment(variable, scope) };
}

function bindPattern({ match, context }: Model.Viewport, scope: Scope): Bindings {
  const computed = expressionsOf(match);
  if (match.kind === 'template' && computed.length === 0) {
    const source = match.template.filter((part) => typeof part === 'string').join('');
    return bindExpressions([{ ...context, source, isPattern: true }], { ...scope, defaultPort: undefined });
  }
  for (const slot of scope.variables.values()) use(scope, slot);
  return { ...bindExpressions(computed, scope), variables: scope.variables };
}

function loopInput(step: Model.ForEach | Model.Viewport, scope: Scope): Input {
  const input = bindInput(step.input, scope);
  if (input || isEmpty(step)) return input ?? { sources: [] };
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
