import { PeciaError } from '../diagnostics/problem.js';
import type { Expression, NamespaceSource } from '../model/expression.js';
import { atomic, nodeOf, stringOf, type Sequence } from '../model/values.js';
import type { Namespaces } from '../xml/names.js';
import { evaluateXPath } from './evaluate.js';
import type { Evaluation } from './evaluation.js';
import type { XPathResources } from './functions.js';
import { bindingsOf, type Bindings, type BoundItem } from './value-namespaces.js';

// In XProc 1.0 a value is one untyped string, with the namespace bindings by which it is to be read (section 5.7.5).

type Evaluate = (expression: Expression) => Promise<Sequence>;

export async function evaluateAsText(
  expression: Expression,
  when: 'always' | 'if-any',
  evaluation: Evaluation,
  resources: XPathResources,
): Promise<Sequence> {
  const evaluate: Evaluate = (each) => evaluateXPath(each, evaluation, resources);
  const namespaces = expression.namespaceSources && (await unite(expression, evaluate));
  const value = await evaluate(namespaces ? { ...expression, namespaces } : expression);
  const [first] = value;
  if (!first && when === 'if-any') return [];

  const strings = value.map(
    (item) => stringOf(item) ?? refuse(expression, 'err:XD0023', `gives a ${item.kind}, which has no text`),
  );
  const text = atomic('untypedAtomic', strings.join(''));
  const bindings = namespaces ? [...namespaces] : first ? bindingsOf(first) : [];
  const bound: BoundItem = bindings.length > 0 ? { ...text, bindings } : text;
  return [bound];
}

async function unite(expression: Expression, evaluate: Evaluate): Promise<Namespaces> {
  const united = new Map<string, string>();
  for (const source of expression.namespaceSources ?? []) {
    for (const [prefix, namespace] of new Map(await bindingsFrom(source, evaluate))) {
      if (prefix === '' || source.exceptPrefixes.includes(prefix)) continue;
      if ((united.get(prefix) ?? namespace) !== namespace) {
        refuse(expression, 'err:XD0013', `is given two namespaces for the prefix "${prefix}"`);
      }
      united.set(prefix, namespace);
    }
  }
  return united;
}

async function bindingsFrom(
  { namespaces, binding, element }: NamespaceSource,
  evaluate: Evaluate,
): Promise<Bindings> {
  if (!element) return [...namespaces, ...(binding ? await evaluate(binding) : []).flatMap(bindingsOf)];
  const [item, second] = await evaluate(element);
  if (item?.kind === 'node' && !second && nodeOf(item).kind === 'element') return bindingsOf(item);
  return refuse(element, 'err:XD0009', 'must give one element to take namespaces from');
}

function refuse({ source, written = source, location }: Expression, code: string, complaint: string): never {
  throw new PeciaError({ code, message: `"${written}" ${complaint}`, location });
}
