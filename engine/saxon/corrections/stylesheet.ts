// Rewrites a module so that SaxonJS gives for it what Saxon-HE gives for the original.
import { partsInFocus } from '../../model/xpath-syntax/focus.js';
import { parseXPath } from '../../model/xpath-syntax/parse.js';
import { rewrite } from '../../xml/rewrite.js';
import type { XmlElement } from '../../xml/tree.js';
import { mapExpressions, type StylesheetExpression } from '../xslt/expressions.js';
import { isXsl } from '../xslt/vocabulary.js';
import { withJavaRegex } from './analyze-string.js';
import { correctCalls } from './calls.js';
import { withUnknownType } from './document-types.js';
import { withCollation, withGroupKeys } from './sorting.js';
import { disablesEscaping, marking } from './unescaped-text.js';

interface Surroundings {
  readonly index: number;
  /** Whether the stylesheet has no `xsl:decimal-format`. */
  readonly formatsNumbers: boolean;
  /** Gains what the author wrote, by what it has become. */
  readonly originals: Map<string, string>;
}

export function correctModule(
  root: XmlElement,
  { index, formatsNumbers, originals }: Surroundings,
): XmlElement {
  const withCalls = mapExpressions(root, (expression) => {
    const corrected = correctExpression(expression, formatsNumbers);
    if (corrected !== expression.source) originals.set(corrected, expression.source);
    return corrected;
  });
  return rewrite(withCalls, {
    '*': (original, { copy, ancestors }) => {
      const element = copy(original);
      if (disablesEscaping(element)) return marking(element, index);
      if (isXsl(element, 'sort', 'merge-key')) return withCollation(element, ancestors);
      if (isXsl(element, 'for-each-group')) return withGroupKeys(element);
      if (isXsl(element, 'analyze-string')) return withJavaRegex(element, ancestors);
      if (isXsl(element, 'variable', 'param', 'with-param', 'function', 'template'))
        return withUnknownType(element);
      return element;
    },
  });
}

/** The compiler has no host functions, and outside its predicates a pattern has a grammar of its own. */
function correctExpression(expression: StylesheetExpression, formatsNumbers: boolean): string {
  if (expression.role === 'static') return expression.source;
  const pattern = expression.role === 'pattern' ? parseXPath(expression.source) : undefined;
  const outer = new Set(pattern && partsInFocus(pattern).map(({ start }) => start));
  return correctCalls({ ...expression, formatsNumbers }, ({ syntax }) => !outer.has(syntax.start));
}
