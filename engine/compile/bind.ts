import { didYouMean, suggestFrom } from '../diagnostics/suggest.js';
import { mentionedVariables, type Expression } from '../model/expression.js';
import type { Assignment, Connection, Pipe, WithInput } from '../model/pipeline.js';
import { mayUseContext } from '../model/xpath-syntax/focus.js';
import { checkType } from './declaration.js';
import {
  portSlot,
  type Bindings,
  type BoundAssignment,
  type Input,
  type Slot,
  type Source,
} from './graph.js';
import { report, use, type Scope } from './scope.js';
import { isNamed, primaryOf } from './signature.js';
import { asSimple, expressionsOf, usesIteration } from '../xpath/simple-expression.js';

// Resolves the names in connections and expressions to slots.

interface ContextSource {
  /** Where the context item comes from; by default, the default readable port. */
  readonly input?: Input;
  readonly collection?: boolean;
}

export function bindExpressions(
  expressions: readonly Expression[],
  scope: Scope,
  { input, collection }: ContextSource = {},
): Bindings {
  const variables = new Map<string, Slot>();
  for (const expression of expressions) {
    for (const name of mentionedVariables(expression)) {
      const slot = scope.variables.get(name);
      if (slot) variables.set(name, use(scope, slot));
    }
    checkVariables(expression, scope);
  }
  const context = input ?? (collection || expressions.some(mayUseContext) ? defaultInput(scope) : undefined);
  const iteration =
    scope.iteration && expressions.some(usesIteration) ? use(scope, scope.iteration) : undefined;
  return { variables, context, collection, iteration };
}

function checkVariables(expression: Expression, scope: Scope): void {
  if (expression.namespaceSources) return;
  const unknown = mentionedVariables(expression).find((name) => !scope.variables.has(name));
  if (unknown !== undefined && !expression.isXProc1) {
    report(scope, {
      code: 'err:XS0107',
      message: `there is no option or variable "${unknown}"`,
      location: expression.location,
      help:
        didYouMean(unknown, scope.variables.keys()) ??
        'declare it as an option, or as a variable before this step',
    });
  } else if (unknown !== undefined || !asSimple(expression)) {
    scope.findings.expressions.push({ expression, variables: [...scope.variables.keys()], step: scope.step });
  }
}

export function defaultInput(scope: Scope): Input | undefined {
  return scope.defaultPort && { sources: [{ kind: 'slot', slot: use(scope, scope.defaultPort) }] };
}

export function bindConnections(connections: readonly Connection[], scope: Scope): Input {
  return { sources: connections.flatMap((connection) => bindConnection(connection, scope) ?? []) };
}

/** Binds a `with-input`. Gives undefined if it has no connection and there is no default readable port. */
export function bindInput(input: WithInput | undefined, scope: Scope): Input | undefined {
  const bound = input?.connections ? bindConnections(input.connections, scope) : defaultInput(scope);
  return bound && { ...bound, select: bindSelect(input?.select, scope) };
}

export function bindSelect(expression: Expression | undefined, scope: Scope): Input['select'] {
  const withoutContext = { ...scope, defaultPort: undefined };
  return expression && { expression, bindings: bindExpressions([expression], withoutContext) };
}

export function bindAssignment(assignment: Assignment, scope: Scope): BoundAssignment {
  const { value, connections, collection, as } = assignment;
  checkType(as, scope);
  const input = connections && bindConnections(connections, scope);
  return { assignment, bindings: bindExpressions(expressionsOf(value), scope, { input, collection }) };
}

function bindConnection(connection: Connection, scope: Scope): Source | undefined {
  switch (connection.kind) {
    case 'pipe': {
      const slot = resolvePipe(connection, scope);
      return slot && { kind: 'slot', slot: use(scope, slot) };
    }
    case 'inline': {
      const expressions = [
        ...connection.expressions,
        ...(connection.properties ? [connection.properties] : []),
      ];
      return { kind: 'inline', inline: connection, bindings: bindExpressions(expressions, scope) };
    }
    case 'document': {
      const { href, parameters, properties } = connection;
      const expressions = [...expressionsOf(href), parameters, properties].filter(
        (each) => each !== undefined,
      );
      return { kind: 'document', reference: connection, bindings: bindExpressions(expressions, scope) };
    }
  }
}

function resolvePipe({ step: name, port, location }: Pipe, scope: Scope): Slot | undefined {
  const step = name === undefined ? scope.defaultStep : scope.steps.get(name);
  const found =
    step && (port === undefined ? primaryOf(step.ports) : step.ports.find((p) => p.port === port));
  const isOwn = step?.id === scope.stepId;
  if (found && !isOwn) return portSlot(step.id, found.port);

  const fail = (code: string, message: string, help: string): void =>
    report(scope, { code, message, help, location });
  const subject = name === undefined ? 'the step before this one' : `the step "${name}"`;
  const ports = step?.ports.map((each) => each.port).filter(isNamed) ?? [];
  if (step && isOwn) {
    fail('err:XS0022', `${subject} cannot read its own result`, 'name another step');
  } else if (step && port !== undefined) {
    fail('err:XS0022', `${subject} has no port "${port}" to read`, suggestFrom(port, ports));
  } else if (step) {
    fail('err:XS0068', `${subject} has no primary output`, `name a port; ${suggestFrom('', ports)}`);
  } else if (name === undefined) {
    fail(
      'err:XS0067',
      'this connection names no step, and none before it has a primary output',
      'name the step',
    );
  } else {
    const help = suggestFrom(name, [...scope.steps.keys()].filter(isNamed));
    fail('err:XS0022', `no step named "${name}" can be read from here`, help);
  }
  return undefined;
}
