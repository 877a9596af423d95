import {
  attributeOf,
  childElements,
  descendants,
  NS,
  truthOf,
  type Document,
  type Expression,
  type StepContext,
  type XmlDocument,
} from '../../engine/index.js';

/**
 * What a Schematron schema finds in a document. The suite uses only `ns`, `pattern`, `rule`, `assert` and `report`.
 * They are judged here, not by p:validate-with-schematron, so that no step vouches for itself.
 */
export async function failedAssertions(
  schema: XmlDocument,
  document: Document,
  context: StepContext,
): Promise<string[]> {
  const declared = descendants(schema, 'ns').map(
    (ns) => [attributeOf(ns, 'prefix') ?? '', attributeOf(ns, 'uri') ?? ''] as const,
  );
  const namespaces = new Map([['xs', NS.xs], ...declared]);
  const expression = (source = ''): Expression => ({ source, namespaces, baseUri: schema.baseUri });

  const failed: string[] = [];
  let judged = 0;
  for (const pattern of descendants(schema, 'pattern')) {
    const checked = new Set<string>();
    for (const rule of childElements(pattern, 'rule')) {
      for (const node of await context.match(expression(attributeOf(rule, 'context')), document)) {
        const identity = JSON.stringify([node.path, node.attribute?.name]);
        if (checked.has(identity)) continue;
        checked.add(identity);
        for (const check of [...childElements(rule, 'assert'), ...childElements(rule, 'report')]) {
          const test = expression(attributeOf(check, 'test'));
          const truth = truthOf(await context.evaluate(test, { context: [node] })) ?? false;
          if (truth !== (check.name.local === 'assert')) failed.push(`"${test.source}" is ${String(truth)}`);
          judged++;
        }
      }
    }
  }
  return judged > 0 ? failed : ['no rule of the schema asserts anything'];
}
