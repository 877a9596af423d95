import { createRequire } from 'node:module';
import {
  attributeOf,
  childElements,
  createElement,
  messageOf,
  normalizeSpace,
  parseXml,
  qname,
  rootElement,
  textOf,
  withChildren,
  withFields,
  type XmlContent,
  type XmlElement,
  type XmlNode,
} from '../../engine/index.js';
import type { Warn } from '../warn.js';
import { withMarks } from './marks.js';

// TEI Guidelines, "Formulæ and Mathematical Expressions".

const MATHML = 'http://www.w3.org/1998/Math/MathML';

/** MathML can hold HTML, links and scripts. A document's formula keeps only what draws mathematics. */
const ELEMENTS = new Set(
  `math mrow mi mn mo ms mtext mspace mfrac msqrt mroot msub msup msubsup munder mover munderover mmultiscripts
  mprescripts none mtable mtr mtd mstyle mpadded mphantom menclose`.split(/\s+/),
);
const ATTRIBUTES = new Set(
  `display mathvariant displaystyle stretchy fence separator accent accentunder linethickness form width lspace
  rspace columnalign columnspan rowspan notation movablelimits largeop`.split(/\s+/),
);

export function isMath(
  node: XmlNode,
): node is XmlElement & { readonly name: { readonly namespace: typeof MATHML } } {
  return node.kind === 'element' && node.name.namespace === MATHML;
}

/** A `formula` with its MathML or TeX as safe MathML. Any other notation stays the text that it is. */
export function settleFormula(formula: XmlElement, report: Warn): XmlElement | undefined {
  const math = formula.children.find(isMath) ?? fromTex(formula, report);
  if (!math) return undefined;
  const safe = withChildren(formula, safeMath(math));
  return withMarks(safe, { wording: childElements(safe).map(linear).join('') });
}

function fromTex(formula: XmlElement, report: Warn): XmlElement | undefined {
  if (
    !/tex/i.test(attributeOf(formula, 'notation') ?? '') ||
    /text/i.test(attributeOf(formula, 'notation') ?? '')
  ) {
    return undefined;
  }
  const source = textOf(formula).trim();
  const tex = source.replace(/^(?:\$\$?|\\[[(])([^]*?)(?:\$\$?|\\[\])])$/, '$1');
  const temml = createRequire(import.meta.url)('temml') as typeof import('temml').default;
  try {
    const displayMode = /^(?:\$\$|\\\[|\\begin)/.test(source);
    return rootElement(parseXml(temml.renderToString(tex, { xml: true, throwOnError: true, displayMode })));
  } catch (error) {
    report({
      code: 'unreadable-formula',
      message: `this formula is shown as its source: ${messageOf(error).trim().split('\n')[0] ?? ''}`,
      location: formula.location,
      help: 'correct the TeX, or write the formula in MathML',
    });
    return undefined;
  }
}

function safeMath(node: XmlNode): XmlContent {
  if (node.kind === 'text') return normalizeSpace(node.value);
  if (node.kind !== 'element' || node.name.local.startsWith('annotation')) return undefined;
  if (isMath(node) && node.name.local === 'mfenced') return safeMath(withFences(node));
  const children = node.children.map(safeMath);
  if (!isMath(node) || !ELEMENTS.has(node.name.local)) return children;
  const attributes = node.attributes.filter(
    ({ name }) => name.namespace === '' && ATTRIBUTES.has(name.local),
  );
  return withChildren(withFields(node, { attributes, name: { ...node.name, prefix: '' } }), children);
}

/** Browsers do not know `mfenced`, which is short for a row with brackets and commas. */
function withFences(fenced: XmlElement): XmlElement {
  const math = (local: string, content: XmlContent): XmlElement =>
    createElement(qname(local, MATHML), [], content);
  const operator = (name: string, usual: string): XmlElement =>
    math('mo', attributeOf(fenced, name) ?? usual);
  const members = childElements(fenced).map((member, index) => [
    index > 0 && operator('separators', ','),
    member,
  ]);
  return math('mrow', [operator('open', '('), members, operator('close', ')')]);
}

/** A formula on one line, as it would be typed: `1/2+x^3`. */
function linear(element: XmlElement): string {
  const parts = childElements(element).map(linear);
  const [first = '', second = '', third = ''] = parts.map(grouped);
  switch (element.name.local) {
    case 'mfrac':
      return `${first}/${second}`;
    case 'msup':
    case 'mover':
      return `${first}^${second}`;
    case 'msub':
    case 'munder':
      return `${first}_${second}`;
    case 'msubsup':
    case 'munderover':
      return `${first}_${second}^${third}`;
    case 'msqrt':
      return `√${grouped(parts.join(''))}`;
    case 'mroot':
      return `${first}^(1/${second})`;
    case 'mtable':
      return parts.join('; ');
    case 'mtr':
      return parts.join(' ');
    default:
      return parts.length > 0 ? parts.join('') : textOf(element);
  }
}

function grouped(part: string): string {
  return /^(?:[\p{L}\p{N}.]*|.|\([^()]*\))$/u.test(part) ? part : `(${part})`;
}
