import { attributeOf, tokensOf, walk, type XmlElement } from '../../../engine/public.js';
import { isNumbered, isTei, markOf, plainLine, type Profile } from '../../../tei/index.js';
import { isDiv, MARK } from '../marks.js';

/** A numbered element, or a counted verse. */
export interface Line {
  /** What its anchor is made from. */
  readonly name: string;
  /** Its number in all witnesses. A verse that pecia counted has none. */
  readonly n?: string;
  /** The number in the margin. */
  label?: string;
  /** For a later part of a shared verse: how far it is indented, in em. */
  indent?: number;
}

interface Verse {
  readonly line: Line;
  readonly number: number;
  readonly div: XmlElement | undefined;
}

export function findLines(text: XmlElement, profile: Profile): Map<XmlElement, Line> {
  const lines = new Map<XmlElement, Line>();
  const verses: Verse[] = [];
  let earlierParts: string[] = [];

  walk(text, (element, ancestors) => {
    if (element.kind !== 'element') return;
    const own = isNumbered(element, profile) ? numbersOf(element) : undefined;
    const line = lineOf(element, own, ancestors, profile);
    if (!line) return;
    lines.set(element, line);
    const number = (own ?? [line.name]).find(isVerseNumber);
    if (isTei(element, 'p', 'ab') && markOf(element, 'number') === undefined) line.label = number;
    if (!isTei(element, 'l')) return;

    const part = markOf(element, 'part');
    const continues = (part === 'M' || part === 'F') && earlierParts.length > 0;
    if (continues) line.indent = indentAfter(earlierParts);
    else earlierParts = [];
    if (part === 'I' || part === 'M') earlierParts.push(plainLine(element));
    else earlierParts = [];
    if (number !== undefined && !continues && element.children.length > 0) {
      verses.push({ line, number: Number(number), div: ancestors.findLast(isDiv) });
    }
  });

  verses.forEach((verse, index) => {
    if (showsNumber(verse, verses[index - 1], verses[index + 1])) verse.line.label = String(verse.number);
  });
  return lines;
}

/** The tokens of `n`: a line may stand for several of another witness. */
export function numbersOf(element: XmlElement): string[] {
  return tokensOf(attributeOf(element, 'n')?.replace(/[,;]/g, ' '));
}

export function isVerseNumber(token: string): boolean {
  return /^\d+$/.test(token);
}

function lineOf(
  element: XmlElement,
  numbers: readonly string[] | undefined,
  ancestors: readonly XmlElement[],
  profile: Profile,
): Line | undefined {
  if (!numbers?.length) {
    const count = attributeOf(element, MARK.count);
    if (count !== undefined) return { name: count };
    return isTei(element, 'l') && markOf(element, 'part') ? { name: '' } : undefined;
  }
  const scope = ancestors.filter(profile.site.lines.within).flatMap((outer) => numbersOf(outer).slice(0, 1));
  const qualified = numbers.map((number) => [...scope, number].join('.'));
  return { name: qualified.join('_'), n: qualified.join(' ') };
}

/** Every fifth verse shows its number; so do those at either end of a div, and those after a jump. */
function showsNumber({ number, div }: Verse, previous: Verse | undefined, next: Verse | undefined): boolean {
  if (!previous || !next || previous.div !== div) return true;
  if (previous.number === number) return false;
  return number % 5 === 0 || next.div !== div || previous.number !== number - 1;
}

/** A letter of the text face is about 0.49 em wide. */
function indentAfter(parts: readonly string[]): number {
  return Math.round(15 + 4.9 * parts.join(' ').length) / 10;
}
