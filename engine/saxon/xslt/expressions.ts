// Where a module holds XPath.
import { PeciaError, type Location } from '../../diagnostics/problem.js';
import { parseTemplate } from '../../model/expression.js';
import { callsIn, type Call, type XPathSource } from '../../model/xpath-syntax/calls.js';
import { createAttribute, withFields } from '../../xml/build.js';
import { NO_NAMESPACES, NS } from '../../xml/names.js';
import { rewrite } from '../../xml/rewrite.js';
import type { XmlAttribute, XmlElement } from '../../xml/tree.js';
import { inheritedAttribute, isStatic, isXsl, isYes } from './vocabulary.js';

const PATTERNS = new Set(['match', 'count', 'from', 'group-starting-with', 'group-ending-with']);

const EXPRESSIONS = new Set([
  ...['select', 'test', 'use', 'value', 'key', 'group-by', 'group-adjacent', 'initial-value'],
  ...['xpath', 'context-item', 'namespace-context', 'with-params', 'for-each-item', 'for-each-source'],
]);

/** Their braces are just characters. */
const LITERALS = new Set(['character', 'string']);

export interface StylesheetExpression extends XPathSource {
  /** The last two are evaluated by the compiler. */
  readonly role: 'expression' | 'pattern' | 'static' | 'use-when';
  readonly location: Location | undefined;
  /** The elements around it, outermost first. */
  readonly ancestors: readonly XmlElement[];
}

type Change = (expression: StylesheetExpression) => string;
type Place = Omit<StylesheetExpression, 'source'>;

/** A module, or a part of one, with each expression and pattern changed, those in value templates too. */
export function mapExpressions(root: XmlElement, change: Change): XmlElement {
  const withAttributes = (element: XmlElement, ancestors: readonly XmlElement[]): XmlElement => {
    const place = placeIn([...ancestors, element]);
    const attributes = element.attributes.map((each) =>
      createAttribute(each.name, changedAttribute(each, element, place, change)),
    );
    return withFields(element, { attributes });
  };
  const isModule = isXsl(root, 'stylesheet', 'transform', 'package');
  const content = rewrite(
    root,
    {
      '*': (element, { parent, ancestors, copy }) => {
        const isData = isModule && parent === root && element.name.namespace !== NS.xsl;
        return isData ? element : withAttributes(copy(element), ancestors);
      },
    },
    {
      text: ({ value }, { ancestors }) =>
        value.includes('{') && isYes(inheritedAttribute(ancestors, 'expand-text'))
          ? changedTemplate(value, placeIn(ancestors), change)
          : value,
    },
  );
  return withAttributes(content, []);
}

function placeIn(ancestors: readonly XmlElement[]): Place {
  const { namespaces = NO_NAMESPACES, location } = ancestors.at(-1) ?? {};
  return { role: 'expression', namespaces, location, ancestors };
}

export function callsInModule(root: XmlElement): Call[] {
  const calls: Call[] = [];
  mapExpressions(root, (expression) => {
    for (const call of callsIn(expression)) calls.push(call);
    return expression.source;
  });
  return calls;
}

function changedAttribute(
  { name, value }: XmlAttribute,
  element: XmlElement,
  place: Place,
  change: Change,
): string {
  const isInstruction = element.name.namespace === NS.xsl;
  const isXslAttribute = name.namespace === (isInstruction ? '' : NS.xsl);
  if (!isXslAttribute) return isInstruction ? value : changedTemplate(value, place, change);
  if (name.local === 'use-when') return change({ ...place, source: value, role: 'use-when' });
  if (name.local.startsWith('_')) return changedTemplate(value, { ...place, role: 'static' }, change);
  if (PATTERNS.has(name.local)) return change({ ...place, source: value, role: 'pattern' });
  if (LITERALS.has(name.local)) return value;
  if (!EXPRESSIONS.has(name.local)) return changedTemplate(value, place, change);
  return change({ ...place, source: value, role: isStatic(element) ? 'static' : 'expression' });
}

function changedTemplate(text: string, place: Place, change: Change): string {
  if (!text.includes('{')) return text;
  try {
    const template = parseTemplate(text, place);
    const write = (sourceOf: (source: string) => string): string =>
      template
        .map((part) =>
          typeof part === 'string' ? part.replace(/[{}]/g, '$&$&') : `{${sourceOf(part.source)}}`,
        )
        .join('');
    const changed = write((source) => change({ ...place, source }));
    // It may be no template at all, but a name such as `Q{}note`.
    return changed === write((source) => source) ? text : changed;
  } catch (error) {
    // The compiler will say what is wrong with it.
    if (error instanceof PeciaError) return text;
    throw error;
  }
}
