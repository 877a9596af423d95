import { lexicalName, NS, type XmlElement } from '../../../../engine/index.js';

type Wording = (parts: (string | undefined)[], element: XmlElement | undefined) => string;

/** The commonest complaints about a RELAX NG schema's documents, in an editor's words. */
const WORDINGS: readonly (readonly [RegExp, Wording])[] = [
  [/^Did not expect element (\S+) there/, ([name = '']) => `the element <${name}> is not allowed here`],
  [/^Did not expect text in element (\S+)/, ([name = '']) => `text is not allowed directly inside <${name}>`],
  [
    /^Element (\S+) has extra content: text/,
    ([name = '']) => `text is not allowed at this point in <${name}>`,
  ],
  [
    /^Element (\S+) has extra content: (\S+)/,
    ([parent = '', name = '']) => `the element <${name}> is not allowed at this point in <${parent}>`,
  ],
  [
    /^Expecting element (\S+), got (\S+)/,
    ([wanted = '', name = '']) => `the element <${name}> is not allowed here; <${wanted}> would be`,
  ],
  [
    /^Element (\S+) failed to validate attributes/,
    ([name = '']) => `<${name}> lacks a required attribute, or has one with a wrong value`,
  ],
  [
    /^Expecting an element (\S*), got nothing/,
    ([wanted], element) =>
      `<${element?.name.local ?? ''}> is incomplete: it needs ${wanted ? `<${wanted}>` : 'another element'}`,
  ],
  [
    /^Invalid attribute (\S+) for element (\S+)/,
    ([local = '', owner = ''], element) => invalidAttribute(local, owner, element),
  ],
];

/** `element` is the one that the message is about. */
export function plainMessage(message: string, element?: XmlElement): string {
  for (const [pattern, wording] of WORDINGS) {
    const parts = pattern.exec(message)?.slice(1);
    if (parts) return wording(parts, element);
  }
  return message
    .trim()
    .replace(/schema:\/([0-9a-f]*)/g, (_, hex: string) => Buffer.from(hex, 'hex').toString())
    .replace(/\{[a-z]+:[^{}\s]*\}(?=[\p{L}_])/gu, '')
    .replace(/^[A-Z](?=[a-z]+ )/, (initial) => initial.toLowerCase())
    .replace(/\.$/, '');
}

function invalidAttribute(local: string, owner: string, element: XmlElement | undefined): string {
  const attribute = element?.attributes.find(({ name }) => name.local === local);
  const written = attribute
    ? `${lexicalName(attribute.name)}="${attribute.value}"`
    : `the attribute ${local}`;
  const isId = attribute?.name.namespace === NS.xml && local === 'id';
  const causes = isId
    ? 'an identifier begins with a letter, and has no blank or colon'
    : 'the attribute is unknown there, or its value is wrong';
  return `${written} is not allowed on <${owner}>: ${causes}`;
}
