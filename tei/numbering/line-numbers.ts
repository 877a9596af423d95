import { attributeOf, tokensOf, withAttribute, type XmlElement } from '../../engine/index.js';

import type { Profile } from '../profile/schema.js';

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
    if (own === undefined || own === placeholder) return withAttribute(element, 'n', prefixed(other, second));
    ignore(element);
  }
  if (!suffix || !isNumber(own, preparation)) return element;
  // Nearly every number is a single token without a suffix.
  if (own !== undefined && !own.includes(' ') && !suffix.test(own)) return element;
  return withAttribute(element, 'n', withoutSuffixes(own, suffix));
}

function prefixed(numbers: string, second: NonNullable<Profile['preparation']['second-number']>): string {
  const { prefix, 'prefix-if': condition } = second;
  return tokensOf(numbers)
    .map((token) => (condition?.test(token) === false ? token : prefix + token))
    .join(' ');
}

function withoutSuffixes(numbers: string | undefined, suffix: RegExp): string {
  return tokensOf(numbers)
    .map((token) => token.replace(suffix, ''))
    .join(' ');
}

function countsLines(element: XmlElement, preparation: Profile['preparation']): boolean {
  return preparation.numbered(element) && !preparation['not-numbered'](element);
}

function isNumber(n: string | undefined, { placeholder }: Profile['preparation']): boolean {
  return n !== undefined && n !== '' && (placeholder === undefined || !n.includes(placeholder));
}
