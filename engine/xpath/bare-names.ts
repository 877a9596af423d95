import type { Resources } from '../model/context.js';
import type { Document } from '../model/document.js';
import type { Expression } from '../model/expression.js';
import { parseXPath } from '../model/xpath-syntax/parse.js';
import { partsOf } from '../model/xpath-syntax/syntax.js';
import { isNcName } from '../xml/names.js';
import { descendants, rootElement } from '../xml/query.js';

/**
 * Warns if an expression names an element without a prefix, as in `del`, where the document has it only in a
 * namespace. XPath then finds nothing and says nothing, and a beginner is left to wonder.
 */
export function warnOfBareNames(
  expression: Expression,
  document: Document,
  resources: Pick<Resources, 'report'>,
): void {
  const { source, namespaces, defaultNamespace, location } = expression;
  if (defaultNamespace || document.kind !== 'xml') return;
  const tests = elementTestsIn(source);
  const names = new Set(tests.filter(isNcName));
  if (names.size === 0 || !rootElement(document.tree)?.name.namespace) return;
  for (const name of names) {
    // Whoever writes "del | tei:del" means both.
    if (tests.some((test) => test.endsWith(`:${name}`))) continue;
    const found = descendants(document.tree, name).map((element) => element.name.namespace);
    const [namespace] = found;
    if (namespace === undefined || found.includes('')) continue;
    const [prefix] = [...namespaces].find(([each, uri]) => each !== '' && uri === namespace) ?? [];
    resources.report({
      severity: 'warning',
      code: 'bare-name',
      message: `"${name}" matches nothing, since the document's <${name}> is in the namespace ${namespace}`,
      location,
      help: prefix ? `write ${prefix}:${name}` : `bind a prefix to that namespace, or write *:${name}`,
    });
  }
}

/** The node tests of the steps that can find elements: `del` and `tei:del` in `del | self::tei:del/@rend`. */
function elementTestsIn(source: string): string[] {
  const syntax = parseXPath(source);
  const labels = (syntax ? partsOf(syntax) : [])
    .filter(({ kind }) => kind === 'step')
    .map(({ label }) => label);
  return labels
    .filter((label) => !/^(attribute|namespace)::/.test(label))
    .map((label) => label.replace(/^[a-z-]+::/, ''));
}
