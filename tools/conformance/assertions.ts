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
 * The tests of the Schematron assertions that a document fails. The suite uses only `ns`, `pattern`, `rule` and
 * `assert`. They are judged here, not by p:validate-with-schematron, so that no step vouches for itself.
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
  for (const pattern of descendants(schema, 'pattern')) {
    const checked = new Set<string>();
    for (const rule of childElements(pattern, 'rule')) {
      for (const node of await context.match(expression(attributeOf(rule, 'context')), document)) {
        const identity = JSON.stringify([node.path, node.attribute?.name]);
        if (checked.has(identity)) continue;
        checked.add(identity);
        for (const assertion of childElements(rule, 'assert')) {
          const test = expression(attributeOf(assertion, 'test'));
          if (!truthOf(await context.evaluate(test, { context: [node] }))) failed.push(test.source);
        }
      }
    }
  }
  return failed;
}
