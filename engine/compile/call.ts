import { suggestFrom } from '../diagnostics/suggest.js';
import type { Call, InputPort, WithInput } from '../model/pipeline.js';
import { expandedName, lexicalName } from '../xml/names.js';
import { bindAssignment, bindInput, bindSelect } from './bind.js';
import type { BoundAssignment, Input } from './graph.js';
import { report, type Scope } from './scope.js';
import { primaryOf } from './signature.js';

// Checks a call against the signature of its step type.

export function bindCallInputs({ declaration, inputs }: Call, scope: Scope): Map<string, Partial<Input>> {
  const given = new Map<string, WithInput>();
  const ports = declaration.inputs.map(({ port }) => port);
  for (const input of inputs) {
    const { location } = input;
    const port = input.port ?? primaryOf(declaration.inputs)?.port;
    if (port === undefined) {
      const message = `${declaration.label} has no primary input port`;
      report(scope, {
        code: 'err:XS0065',
        message,
        location,
        help: `name a port; ${suggestFrom('', ports)}`,
      });
    } else if (!ports.includes(port)) {
      const message = `${declaration.label} has no input port "${port}"`;
      report(scope, { code: 'err:XS0114', message, location, help: suggestFrom(port, ports) });
    } else if (given.has(port)) {
      report(scope, { code: 'err:XS0086', message: `the port "${port}" is connected twice`, location });
    } else given.set(port, input);
  }
  return new Map(declaration.inputs.map((port) => [port.port, bindPort(port, given.get(port.port), scope)]));
}

function bindPort(port: InputPort, input: WithInput | undefined, scope: Scope): Partial<Input> {
  const bound = port.primary || input ? bindInput(input, scope) : undefined;
  if (bound) return bound;
  if (!port.connections) {
    report(scope, {
      code: port.primary ? 'err:XS0032' : 'err:XS0003',
      message: `nothing is connected to the input port "${port.port}"`,
      location: input?.location,
      help: port.primary
        ? 'put a step with a result before this one, or connect the port'
        : 'connect the port to a file or to another step',
    });
  }
  return { select: bindSelect(input?.select, scope) };
}

/** `parameters` names the run's parameters, each of which reaches any pipeline option of its name. */
export function bindCallOptions(
  { declaration, options }: Call,
  scope: Scope,
  parameters: ReadonlySet<string>,
): BoundAssignment[] {
  const declared = new Map(declaration.options.map((option) => [expandedName(option.name), option]));
  const given = new Set<string>();
  for (const { name, context } of options) {
    const [key, shown, { location }] = [expandedName(name), lexicalName(name), context];
    const option = declared.get(key);
    if (!option) {
      const help = suggestFrom(key, [...declared.keys()]);
      report(scope, {
        code: 'err:XS0031',
        message: `${declaration.label} has no option "${shown}"`,
        location,
        help,
      });
    } else if (option.staticValue) {
      report(scope, {
        code: 'err:XS0092',
        message: `the option "${shown}" is static and cannot be set here`,
        location,
      });
    } else if (given.has(key)) {
      report(scope, { code: 'err:XS0080', message: `the option "${shown}" is set twice`, location });
    }
    given.add(key);
  }
  for (const [key, { name, required, description }] of declared) {
    if (!required || given.has(key) || (declaration.steps && parameters.has(key))) continue;
    const message = `${declaration.label} needs the option "${lexicalName(name)}"`;
    report(scope, {
      code: 'err:XS0018',
      message,
      help: description && `${lexicalName(name)}: ${description}`,
    });
  }
  return options.map((option) => bindAssignment(option, scope));
}
