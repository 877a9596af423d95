import type { Resources } from '../../model/context.js';
import { expandTemplate, stringInTemplate, type Expression, type Template } from '../../model/expression.js';
import type { Value } from '../../model/pipeline.js';
import { atomic, type Item, type Sequence } from '../../model/values.js';
import type { Evaluation } from '../../xpath/evaluation.js';
import { joinPath } from './path-template.js';
import { evaluateXPath } from '../../xpath/evaluate.js';
import { evaluateAsText } from '../../xpath/text-value.js';

export async function evaluateValue(
  value: Value,
  evaluation: Evaluation,
  resources: Resources,
): Promise<Sequence> {
  switch (value.kind) {
    case 'constant':
      return value.value;
    case 'select':
      return value.asText
        ? evaluateAsText(value.expression, value.asText, evaluation, resources)
        : evaluateXPath(value.expression, evaluation, resources);
    case 'template':
      return [atomic('untypedAtomic', await evaluateTemplate(value.template, evaluation, resources))];
    case 'path':
      return evaluatePath(value.template, evaluation, resources);
    case 'sequence': {
      const items: Item[] = [];
      for (const item of value.items) items.push(...(await evaluateValue(item, evaluation, resources)));
      return items;
    }
    case 'map': {
      const entries = [];
      for (const [key, entry] of value.entries) {
        entries.push([atomic('string', key), await evaluateValue(entry, evaluation, resources)] as const);
      }
      return [{ kind: 'map', entries }];
    }
  }
}

export async function evaluateTemplate(
  template: Template,
  evaluation: Evaluation,
  resources: Resources,
): Promise<string> {
  return expandTemplate(template, await evaluateAll(template, evaluation, resources));
}

/** Evaluates the expressions among `parts`, and gives a function that looks their values up. */
export async function evaluateAll(
  parts: Template,
  evaluation: Evaluation,
  resources: Resources,
): Promise<(expression: Expression) => Sequence> {
  const values = new Map<Expression, Sequence>();
  for (const part of parts) {
    if (typeof part !== 'string') values.set(part, await evaluateXPath(part, evaluation, resources));
  }
  return (expression) => values.get(expression) ?? [];
}

async function evaluatePath(
  template: Template,
  evaluation: Evaluation,
  resources: Resources,
): Promise<Sequence> {
  const valueOf = await evaluateAll(template, evaluation, resources);
  const printable = (part: Expression): Sequence => {
    for (const item of valueOf(part)) stringInTemplate(item, part);
    return valueOf(part);
  };
  return joinPath(template.map((part) => (typeof part === 'string' ? part : printable(part))));
}
