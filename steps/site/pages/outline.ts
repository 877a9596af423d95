import { attributeOf, childElements, type XmlElement } from '../../../engine/public.js';
import { isNumbered, isTei, markOf, plainLine, type Profile } from '../../../tei/index.js';
import { isVerseNumber, numbersOf } from '../html/lines.js';
import { standsApart } from '../mark-sections.js';
import { isDiv, MARK } from '../marks.js';

/** The lowest and the highest verse number. */
export type Range = readonly [number, number];

export type Entry = {
  /** The mark by which its element is found in each view. */
  readonly mark: string;
  readonly label: string;
  readonly range?: Range;
  readonly section?: number;
  readonly entries: readonly Entry[];
};

/** The divs of a witness, labelled by the edited text. */
export type Outline = { readonly entries: readonly Entry[]; readonly range?: Range };

const LONGEST_LABEL = 60;

/** Below this many elements the contents are a flat list, since lists within lists would exhaust SaxonJS's stack. */
const DEEPEST_LIST = 50;

export function outlineOf(text: XmlElement, profile: Profile, titleLabel: string): Outline {
  let titled = false;

  const survey = (element: XmlElement, depth = 0): Outline => {
    if (standsApart(element) || markOf(element, 'role') === 'data') return { entries: [] };
    const parts = childElements(element).map((child) => survey(child, depth + 1));
    const range = span([...versesOf(element, profile), ...parts.flatMap((part) => part.range ?? [])]);
    const entries = parts.flatMap((part) => part.entries);
    const mark = attributeOf(element, MARK.id);
    if (mark === undefined) return { entries, range };
    if (isTei(element, 'titlePage') && !titled) {
      titled = true;
      return { entries: [{ mark, label: titleLabel, entries: [] }], range };
    }
    if (!isDiv(element) || profile.site.sections.fragments(element)) return { entries, range };
    const number = attributeOf(element, MARK.section);
    const section = number === undefined ? undefined : Number(number);
    const label = shorten(labelOf(element, profile)) || number;
    if (label === undefined) return { entries, range };
    const entry = { mark, label, range, section, entries };
    return { entries: depth < DEEPEST_LIST ? [entry] : [{ ...entry, entries: [] }, ...entries], range };
  };
  return survey(text);
}

export function formatRange([lowest, highest]: Range): string {
  return lowest === highest ? String(lowest) : `${lowest}–${highest}`;
}

function versesOf(element: XmlElement, profile: Profile): number[] {
  if (!isTei(element, 'l')) return [];
  const count = attributeOf(element, MARK.count);
  if (count !== undefined) return [Number(count)];
  return isNumbered(element, profile) ? numbersOf(element).filter(isVerseNumber).map(Number) : [];
}

function span(numbers: readonly number[]): Range | undefined {
  if (numbers.length === 0) return undefined;
  return [numbers.reduce((a, b) => Math.min(a, b)), numbers.reduce((a, b) => Math.max(a, b))];
}

/**
 * Its head; or else its type and number, as in "Act 2", unless types are the profile's own codes; or else its
 * first words.
 */
function labelOf(div: XmlElement, profile: Profile): string {
  const firstText = (elements: readonly XmlElement[]): string | undefined => {
    const found = elements.find((element) => plainLine(element) !== '');
    return found && plainLine(found);
  };
  return (
    firstText(childElements(div, 'head')) ??
    (profile.site.sections.types ? undefined : nameOf(div)) ??
    firstText(childElements(div, 'stage')) ??
    firstText(childElements(div, 'sp')) ??
    plainLine(div)
  );
}

function nameOf(div: XmlElement): string | undefined {
  // EpiDoc and CapiTainS call every division a textpart.
  const key = attributeOf(div, 'type') === 'textpart' && attributeOf(div, 'subtype') ? 'subtype' : 'type';
  const type = attributeOf(div, key)?.replaceAll('_', ' ');
  return type
    ? `${type.charAt(0).toUpperCase()}${type.slice(1)} ${attributeOf(div, 'n') ?? ''}`.trim()
    : undefined;
}

/** Cuts after the first full stop; without one in reach, after the last word that fits. */
function shorten(label: string): string {
  if (label.length <= LONGEST_LABEL) return label;
  const start = label.slice(0, LONGEST_LABEL).toWellFormed();
  return `${/^.*?\./.exec(start)?.[0] ?? start.replace(/ [^ ]*$/, '')} …`;
}
