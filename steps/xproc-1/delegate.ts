import {
  atomic,
  fromJson,
  nameMapOf,
  NO_NAMESPACES,
  type Document,
  type Expression,
  type Sequence,
  type StepCatalog,
  type StepContext,
} from '../../engine/index.js';
import { xprocSteps } from '../xproc/index.js';
import { processorSteps } from '../xproc/processors/index.js';

/** An option of a 3.1 step: plain JSON, or one of the forms that JSON cannot tell apart. */
type Option =
  | string
  | number
  | boolean
  | undefined
  | { readonly value: Sequence }
  | { readonly expression: Expression }
  | { readonly parameters: ReadonlyMap<string, Sequence> };

/** Has the 3.1 step of the given name do the work. Gives the documents of each of its ports. */
export async function delegate(
  name: string,
  inputs: Readonly<Record<string, Document | readonly Document[]>>,
  options: Readonly<Record<string, Option>>,
  context: StepContext,
  catalog: StepCatalog = { ...xprocSteps, ...processorSteps },
): Promise<(port: string) => readonly Document[]> {
  const run = (await catalog[name]?.())?.declaration.run;
  if (!run) throw new RangeError(`no step is named ${name}`);
  const given = Object.entries(options).flatMap(([key, option]) => {
    if (option === undefined) return [];
    const written = typeof option === 'object' && 'expression' in option ? option.expression : undefined;
    return [[key, { value: valueOf(option), context: written ?? { namespaces: NO_NAMESPACES } }] as const];
  });
  const ports = new Map(Object.entries(inputs).map(([port, documents]) => [port, [documents].flat()]));
  const outputs = await run(ports, new Map(given), context);
  return (port) => outputs.get(port) ?? [];
}

function valueOf(option: NonNullable<Option>): Sequence {
  if (typeof option !== 'object') return fromJson(option);
  if ('value' in option) return option.value;
  if ('expression' in option) return [atomic('string', option.expression.source)];
  return [nameMapOf(option.parameters)];
}

/** The document of a port that always has exactly one. */
export function only([document]: readonly Document[]): Document {
  if (!document) throw new RangeError('a port is empty that cannot be');
  return document;
}
