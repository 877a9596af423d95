import { PeciaError } from '../../diagnostics/problem.js';
import type { Resources } from '../../model/context.js';
import type { Expression, Template } from '../../model/expression.js';
import type { Value } from '../../model/pipeline.js';
import { atomic, stringOf, type Item, type Sequence } from '../../model/values.js';
import type { Evaluation } from './evaluation.js';
import { joinPath } from './path-template.js';
import { evaluateXPath } from './xpath.js';

export async function evaluateValue(
  value: Value,
  evaluation: Evaluation,
  resources: Resources,
): Promise<Sequence> {
  switch (value.kind) {
    case 'constant':
      return value.value;
    case 'select':
      return evaluateXPath(value.expression, evaluation, resources);
    case 'template':
      return [atomic('untypedAtomic', await expandTemplate(value.template, evaluation, resources))];
    case 'path':
      return joinPath(await evaluateParts(value.template, evaluation, resources));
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

export async function expandTemplate(
  template: Template,
  evaluation: Evaluation,
  resources: Resources,
): Promise<string> {
  const parts = await evaluateParts(template, evaluation, resources);
  return parts.map((part) => (typeof part === 'string' ? part : part.map(stringOf).join(' '))).join('');
}

async function evaluateParts(
  template: Template,
  evaluation: Evaluation,
  resources: Resources,
): Promise<(string | Sequence)[]> {
  const parts: (string | Sequence)[] = [];
  for (const part of template) {
    parts.push(
      typeof part === 'string' ? part : printable(await evaluateXPath(part, evaluation, resources), part),
    );
  }
  return parts;
}

function printable(value: Sequence, { source, location }: Expression): Sequence {
  if (value.every(({ kind }) => kind === 'atomic' || kind === 'qname' || kind === 'node')) return value;
  const message = `"${source}" gives a map, an array or a function, which has no text`;
  throw new PeciaError({ code: 'err:XD0051', message, location });
}
