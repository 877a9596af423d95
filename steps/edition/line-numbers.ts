import { attributeOf, tokensOf, withAttribute, type XmlElement } from '../../engine/index.js';

import type { Profile } from './profile.js';

/** Whether the `n` of an element is a line number, by which witnesses are compared. */
export function isNumbered(element: XmlElement, { preparation }: Profile): boolean {
  return isNumber(attributeOf(element, 'n'), preparation) && countsLines(element, preparation);
}

/** The element with the line number under which it is collated. `ignore` is told of a second number that is not used. */
export function withLineNumber(
  element: XmlElement,
  { preparation }: Profile,
  ignore: (element: XmlElement) => void,
): XmlElement {
  const { suffix, 'second-number': second, placeholder } = preparation;
  const own = attributeOf(element, 'n');
  const other = second ? attributeOf(element, second.attribute) : undefined;
  if ((own ?? other) === undefined || !countsLines(element, preparation)) return element;

  if (second && other !== undefined) {
    const prefixed = (token: string): string =>
      second['prefix-if']?.test(token) === false ? token : second.prefix + token;
    if (own === undefined || own === placeholder)
      return withAttribute(element, 'n', tokensOf(other).map(prefixed).join(' '));
    ignore(element);
  }
  if (!suffix || !isNumber(own, preparation)) return element;
  // Nearly every number is a single token without a suffix.
  if (own !== undefined && !own.includes(' ') && !suffix.test(own)) return element;
  const tokens = tokensOf(own).map((token) => token.replace(suffix, ''));
  return withAttribute(element, 'n', tokens.join(' '));
}

function countsLines(element: XmlElement, preparation: Profile['preparation']): boolean {
  return preparation.numbered(element) && !preparation['not-numbered'](element);
}

function isNumber(n: string | undefined, { placeholder }: Profile['preparation']): boolean {
  return n !== undefined && n !== '' && (placeholder === undefined || !n.includes(placeholder));
}
