import type { Resources } from '../model/context.js';
import type { Document } from '../model/document.js';
import type { Expression } from '../model/expression.js';
import { tokenize } from '../model/xpath-syntax/tokens.js';
import { NCNAME } from '../xml/names.js';
import { descendants, rootElement } from '../xml/query.js';

/** A name without a prefix, where it can only be that of an element: not a function, an axis or an operator. */
const BARE_NAME = new RegExp(
  `(?:^|[/[(|,]|(?<!attribute|namespace)::)\\s*(${NCNAME})(?![\\p{L}\\p{N}_.-]|\\s*[(:$#{])`,
  'gu',
);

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
  const syntax = withoutLiterals(source);
  const names = new Set(Array.from(syntax.matchAll(BARE_NAME), ([, name = '']) => name));
  if (names.size === 0 || !rootElement(document.tree)?.name.namespace) return;
  for (const name of names) {
    // Whoever writes "del | tei:del" means both.
    if (syntax.includes(`:${name}`) && !syntax.includes(`::${name}`)) continue;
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

/** The expression without its comments and with its strings emptied, so that a pattern sees only syntax. */
function withoutLiterals(source: string): string {
  let syntax = '';
  for (const { kind, text, start } of tokenize(source)) {
    syntax = syntax.padEnd(start) + (kind === 'string' ? "''" : text);
  }
  return syntax;
}
