// Rewrites a module so that SaxonJS gives for it what Saxon-HE gives for the original.
import { functionKey, type Call } from '../../model/xpath-syntax/calls.js';
import { partsInFocus } from '../../model/xpath-syntax/focus.js';
import { parseXPath } from '../../model/xpath-syntax/parse.js';
import { withFields } from '../../xml/build.js';
import { NS } from '../../xml/names.js';
import { attributeOf } from '../../xml/query.js';
import { rewrite } from '../../xml/rewrite.js';
import type { XmlElement } from '../../xml/tree.js';
import { normalizeSpace } from '../../xml/whitespace.js';
import { mapExpressions, type StylesheetExpression } from '../xslt/expressions.js';
import { isStatic, isXsl } from '../xslt/vocabulary.js';
import { withJavaRegex } from './analyze-string.js';
import { correctCalls } from './calls.js';
import { typedParametersOf, withUnknownType } from './document-types.js';
import { withIndexedSearches } from './indexing.js';
import { withLiftedPaths } from './lifting.js';
import { withCollation, withRankedGroups } from './sorting.js';
import { disablesEscaping, marking } from './unescaped-text.js';

/** Corrects the modules of one stylesheet, which has the given top-level `declarations`. */
export class Corrector {
  /** The expressions that were rewritten: what the author wrote, by what it has become. */
  readonly originals = new Map<string, string>();
  readonly #formatsNumbers: boolean;
  readonly #typedParameters: ReadonlySet<string>;

  constructor(declarations: readonly XmlElement[]) {
    this.#formatsNumbers = !declarations.some(
      (each) => isXsl(each, 'decimal-format') && attributeOf(each, 'name') === undefined,
    );
    this.#typedParameters = typedParametersOf(declarations);
  }

  module(root: XmlElement, index: number): XmlElement {
    const withCalls = mapExpressions(withIndexedSearches(withLiftedPaths(root, index), index), (expression) =>
      this.#expression(expression),
    );
    return rewrite(withCalls, {
      '*': (original, { copy, ancestors }) => {
        const element = copy(original);
        if (disablesEscaping(element)) return marking(element, ancestors, index);
        if (isXsl(element, 'sort', 'merge-key')) return withCollation(element, ancestors);
        if (isXsl(element, 'for-each-group')) return withRankedGroups(element);
        if (isXsl(element, 'analyze-string')) return withJavaRegex(element, ancestors);
        if (isStatic(element)) return withSchemaPrefix(element);
        const isTyped = isXsl(element, 'variable', 'param', 'with-param', 'function', 'template');
        return isTyped ? withUnknownType(element, this.#typedParameters) : element;
      },
    });
  }

  /** Gives `rewritten`, and remembers what the author wrote for it. */
  recorded(rewritten: string, source: string): string {
    const original = this.originals.get(normalizeSpace(source)) ?? source;
    if (rewritten !== source) this.originals.set(normalizeSpace(rewritten), original);
    return rewritten;
  }

  #expression(expression: StylesheetExpression): string {
    const { role, source } = expression;
    const calls = correctCalls(
      { ...expression, formatsNumbers: this.#formatsNumbers },
      correctableIn(expression),
    );
    // In use-when SaxonJS insists on a boolean, where XSLT takes any value.
    const corrected = role === 'use-when' ? `boolean((${calls}))` : calls;
    return this.recorded(corrected, source);
  }
}

/** The compiler has no host functions, and outside its predicates a pattern has a grammar of its own. */
function correctableIn({ role, source }: StylesheetExpression): (call: Call) => boolean {
  if (role === 'static' || role === 'use-when') return (call) => functionKey(call) === 'function-available';
  const pattern = role === 'pattern' ? parseXPath(source) : undefined;
  const outer = new Set(pattern && partsInFocus(pattern).map(({ start }) => start));
  return ({ syntax }) => !outer.has(syntax.start);
}

/** The compiler checks the type of a static variable under the prefix `xs`, whether that is bound or not. */
function withSchemaPrefix(declaration: XmlElement): XmlElement {
  return withFields(declaration, { namespaces: new Map([['xs', NS.xs], ...declaration.namespaces]) });
}
