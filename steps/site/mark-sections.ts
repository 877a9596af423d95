import {
  attributeOf,
  childElements,
  defineStep,
  normalizeSpace,
  walk,
  withAttribute,
  z,
  type XmlElement,
} from '../../engine/public.js';
import { isTei, isVisible, profileFor, profileOption, rewriteTei, type Profile } from '../../tei/index.js';
import { isDiv, MARK, readableText } from './marks.js';

type Conventions = Profile['site']['sections'];

export const markSections = defineStep({
  name: 'mark-sections',
  description: 'Numbers the divs that get a file of their own, if the text is long enough to be split',
  internal: true,
  inputs: { source: 'xml' },
  outputs: { result: 'xml' },
  options: z.object({
    depth: z.int().min(1).default(2).describe('The level of the divs that become sections'),
    splitdivs: z.int().min(0).default(5).describe('The fewest divs that a text must have to be split'),
    splitchars: z.int().min(0).default(5000).describe('The fewest characters that it must have'),
    profile: profileOption,
  }),
  async run({ source }, { depth, splitdivs, splitchars, profile }, context) {
    const conventions = (await profileFor(context, profile)).site.sections;
    const text = readableText(source);
    const long =
      countDivs(text, conventions) >= splitdivs && countCharacters(text, conventions) >= splitchars;
    if (!long) return { result: source };

    const sections = new Set(findSections(text, 1, depth, conventions));
    let number = 0;
    const result = rewriteTei(source, {
      '*': (element, { copy }) =>
        sections.has(element) ? withAttribute(element, MARK.section, String(++number)) : copy(element),
    });
    return { result };
  },
});

/** Whether the divs in an element belong to another text than the one around it. */
export function standsApart(element: XmlElement): boolean {
  return isTei(element, 'floatingText', 'note', 'app', 'choice', 'figure', 'teiHeader');
}

/** No section holds another, so every node has exactly one file. */
function findSections(
  parent: XmlElement,
  level: number,
  depth: number,
  conventions: Conventions,
): XmlElement[] {
  return childElements(parent).flatMap((child) => {
    if (standsApart(child)) return [];
    if (!isDiv(child)) return findSections(child, level, depth, conventions);
    const inner = findSections(child, level + 1, depth, conventions);
    if (inner.length > 0 || conventions.fragments(child)) return inner;
    const type = attributeOf(child, 'type');
    const qualifies =
      type !== undefined && conventions.types ? conventions.types.includes(type) : level <= depth;
    return qualifies && isVisible(child) ? [child] : [];
  });
}

function countDivs(text: XmlElement, { fragments }: Conventions): number {
  let count = 0;
  walk(text, (node) => {
    if (isDiv(node) && !fragments(node)) count++;
  });
  return count;
}

function countCharacters(text: XmlElement, { fragments }: Conventions): number {
  const pieces: string[] = [];
  walk(text, (node) => {
    if (node.kind === 'text') pieces.push(node.value);
    return !fragments(node);
  });
  return normalizeSpace(pieces.join(' ')).length;
}
