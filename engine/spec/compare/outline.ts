import { expandedName, lexicalName, sameName } from '../../xml/names.js';
import { escapeAttribute, escapeText } from '../../xml/serialize.js';
import type { XmlAttribute, XmlElement, XmlParent } from '../../xml/tree.js';
import { isMixed, partsOf, textOfRun } from './content.js';
import type { Rules } from './rules.js';

/** The attributes that count, in a fixed order. */
export function attributesOf(element: XmlElement, { ignoreAttributes }: Rules): XmlAttribute[] {
  return element.attributes
    .filter(({ name }) => !ignoreAttributes.some((ignored) => sameName(ignored, name)))
    .sort((a, b) => (expandedName(a.name) < expandedName(b.name) ? -1 : 1));
}

export function startTagOf(element: XmlElement, rules: Rules, end = '>'): string {
  const attributes = attributesOf(element, rules).map(
    ({ name, value }) => ` ${lexicalName(name)}="${escapeAttribute(value)}"`,
  );
  return `<${element.name.local}${attributes.join('')}${end}`;
}

/** A tree without what the comparison overlooks, in one layout, so that a diff shows only what counts. */
export function outline(parent: XmlParent, rules: Rules, inText = false, indent = ''): string {
  const mixed = isMixed(parent, rules);
  const parts = partsOf(parent, rules, inText);
  const spaced = parts.some((part) => part.kind === 'run' && textOfRun(part) !== '');
  const inner = parent.kind === 'document' ? indent : `${indent}  `;
  const pieces = parts.map((part) => {
    if (part.kind === 'run') return escapeText(textOfRun(part));
    return inText || spaced
      ? outline(part, rules, inText || mixed)
      : `\n${inner}${outline(part, rules, false, inner)}`;
  });
  const content = pieces.join('');
  if (parent.kind === 'document') return spaced ? content : content.slice(1);
  if (content === '') return startTagOf(parent, rules, '/>');
  return `${startTagOf(parent, rules)}${content}${inText || spaced ? '' : `\n${indent}`}</${parent.name.local}>`;
}
