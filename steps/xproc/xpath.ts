import {
  atomic,
  Document,
  fromJson,
  NS,
  stringOf,
  truthOf,
  type Expression,
  type Item,
  type Location,
  type Namespaces,
  type Sequence,
  type StepContext,
} from '../../engine/index.js';
import { stepError } from './errors.js';

const SCHEMA_PREFIX: Namespaces = new Map([['xs', NS.xs]]);

/** Evaluates an expression of the step's own. What comes from the user goes in as variables, never as source. */
export function callXPath(
  context: StepContext,
  source: string,
  variables: Readonly<Record<string, Sequence>>,
): Promise<Sequence> {
  return context.evaluate(
    { source, namespaces: SCHEMA_PREFIX },
    { variables: new Map(Object.entries(variables)) },
  );
}

/** Evaluates an option in which `$p:index` stands for a position. */
export function evaluateWithIndex(
  context: StepContext,
  expression: Expression,
  item: Document | Sequence,
  index: number,
): Promise<Sequence> {
  const namespaces = expression.namespaces.has('p')
    ? expression.namespaces
    : new Map([...expression.namespaces, ['p', NS.p]]);
  const variables = new Map([[`Q{${NS.p}}index`, fromJson(index)]]);
  return context.evaluate({ ...expression, namespaces }, { context: item, variables });
}

export async function deepEqual(context: StepContext, a: Sequence, b: Sequence): Promise<boolean> {
  return truthOf(await callXPath(context, 'deep-equal($a, $b)', { a, b })) === true;
}

/** The string values of the items, with a blank between them. */
export function joinStrings(value: Sequence, location?: Location): string {
  const stringsOf = (item: Item): string[] => {
    if (item.kind === 'array') return item.members.flat().flatMap(stringsOf);
    const text = stringOf(item);
    if (text === undefined)
      throw stepError('XD0030', `a string is needed here, but this is a ${item.kind}`, { location });
    return [text];
  };
  return value.flatMap(stringsOf).join(' ');
}

export function stringItems(strings: readonly string[]): Sequence {
  return strings.map((text) => atomic('string', text));
}
