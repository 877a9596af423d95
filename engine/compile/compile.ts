import { throwProblems } from '../diagnostics/problem.js';
import type { Declaration } from '../model/pipeline.js';
import { expandedName } from '../xml/names.js';
import { bindConnections, bindExpressions, bindSelect } from './bind.js';
import { BlockCompiler } from './block.js';
import { checkExternal, checkOptions, checkPorts } from './declaration.js';
import { variableSlot, type Bindings, type Graph, type Program } from './graph.js';
import type { Findings, Scope } from './scope.js';
import { expressionsOf } from '../xpath/simple-expression.js';

/**
 * Checks a pipeline and all that it calls, and throws every static error at once. `parameters` names the run's
 * parameters. `others` are declarations that must be correct even if nothing calls them.
 */
export function compile(
  main: Declaration,
  parameters: ReadonlySet<string>,
  others: readonly Declaration[] = [],
): Program {
  const findings: Findings = { problems: [], read: new Set(), expressions: [] };
  const blocks = new BlockCompiler(parameters);
  const graphs = new Map<Declaration, Graph>();
  for (const declaration of [main, ...others]) blocks.called.add(declaration);
  // The set grows while it is walked.
  for (const declaration of blocks.called) {
    graphs.set(declaration, compileGraph(declaration, blocks, findings));
    for (const peer of declaration.peers ?? []) blocks.called.add(peer);
  }
  throwProblems(findings.problems);
  return { main, graphs, nodes: blocks.nodes, read: findings.read, expressions: findings.expressions };
}

function compileGraph(declaration: Declaration, blocks: BlockCompiler, findings: Findings): Graph {
  const id = blocks.nextId();
  const { steps, inputs: ports, label, name, location } = declaration;
  const statics = new Set([
    ...(declaration.statics?.keys() ?? []),
    ...declaration.options.filter((option) => option.staticValue).map((option) => expandedName(option.name)),
  ]);
  const slots = [...statics].map((each) => [each, variableSlot(id, each)] as const);
  const step = { type: label, name, location };
  const prologue: Scope = {
    steps: new Map(),
    variables: new Map(slots),
    statics,
    uses: new Set(),
    findings,
    step,
  };

  checkPorts(ports, declaration.outputs, prologue);
  checkOptions(declaration, prologue);
  if (!steps) checkExternal(declaration, prologue);

  const inputs = new Map(
    declaration.inputs.map(({ port, connections, select }) => [
      port,
      { ...(connections && bindConnections(connections, prologue)), select: bindSelect(select, prologue) },
    ]),
  );

  // An option's default sees the options declared before it.
  const variables = new Map(slots);
  const scope = { ...prologue, variables };
  const defaults = new Map<string, Bindings>();
  for (const option of declaration.options) {
    const key = expandedName(option.name);
    if (option.default && !option.staticValue)
      defaults.set(key, bindExpressions(expressionsOf(option.default), scope));
    variables.set(key, variableSlot(id, key));
  }

  const serializations = new Map<string, Bindings>();
  for (const { port, serialization } of declaration.outputs) {
    if (serialization) serializations.set(port, bindExpressions(expressionsOf(serialization), scope));
  }

  const block = steps && blocks.block({ ...declaration, steps }, { id, ports, location }, scope);
  return { id, declaration, inputs, defaults, serializations, block };
}
