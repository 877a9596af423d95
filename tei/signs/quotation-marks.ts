import { attributeOf, childElements, textOf, tokensOf, type XmlElement } from '../../engine/index.js';
import type { Pair } from '../profile/signs.js';
import { valueFor } from '../profile/syntax.js';
import { isTei } from '../tei.js';
import { isGenerated } from '../text/generated.js';
import { markOf } from '../text/marks.js';
import type { Preparation } from '../text/preparation.js';
import { rowOf } from '../vocabulary/roles.js';

// TEI Guidelines, "Quotation".

/** The outer and the inner marks, by the languages that use them. */
const MARKS: readonly (readonly [string, Pair, Pair])[] = [
  ['de deu ger gmh cs sk sl is lt et bg', ['„', '“'], ['‚', '‘']],
  ['fr fra fre', ['«\u00A0', '\u00A0»'], ['“', '”']],
  ['it ita es spa pt ca el grc no nb nn ar ara fa am gez', ['«', '»'], ['“', '”']],
  ['ru uk be', ['«', '»'], ['„', '“']],
  ['pl ro hu hr', ['„', '”'], ['«', '»']],
  ['da', ['»', '«'], ['›', '‹']],
  ['sv fi he', ['”', '”'], ['’', '’']],
  ['ja jpn', ['「', '」'], ['『', '』']],
];
const ENGLISH: readonly Pair[] = [
  ['“', '”'],
  ['‘', '’'],
];

const BY_LANGUAGE = new Map(
  MARKS.flatMap(([languages, ...pairs]) =>
    languages.split(' ').map((language) => [language, pairs] as const),
  ),
);

const BEGINS_WITH_MARK = /^(?:["'“”„‘‚«»‹›「『]|[—―–] ?\p{Lu})/u;
const FOLLOWS_MARK = /(?:["“„‘‚«‹「『]|(?<![\p{L}.,!?])['»›]|[«‹]\s|^[—―–] ?)$/u;

/**
 * The marks for a quotation: those of the language in which it is quoted, by its depth. It gets none if it is
 * displayed or has its own. `before` is the text that precedes it in its block.
 */
export function quotationMarks(
  quotation: XmlElement,
  ancestors: readonly XmlElement[],
  before: string,
  preparation: Preparation,
): Pair | undefined {
  const { edition, profile } = preparation;
  const isTranscribed = edition
    .declarations('quotation')
    .some((each) => attributeOf(each, 'marks') === 'all');
  const isUnmarked =
    markOf(quotation, 'role') === 'block' ||
    attributeOf(quotation, 'direct') === 'false' ||
    tokensOf(attributeOf(quotation, 'rend')).some((word) =>
      /^(?:none|no-?quot|no-?marks|unmarked)/i.test(word),
    );
  // The profile may put the marks around the quoted words within it.
  const hasMarkedParts = childElements(quotation, 'seg').some((seg) => valueFor(seg, profile.signs.around));
  const hasOwn = hasMarkedParts || quotation.children.some(isGenerated) || hasOwnMarks(quotation, before);
  // The source sets it off by its type instead.
  const isSetOff = markOf(quotation, 'rend') !== undefined;
  if (isTranscribed || isUnmarked || hasOwn || isSetOff) return undefined;

  const context = ancestors.slice(ancestors.findLastIndex((outer) => markOf(outer, 'role') === 'note') + 1);
  const outer = context.filter((each) => rowOf(each)?.treatment === 'quotation' && !markOf(each, 'role'));
  const around = outer[0] ? ancestors.slice(0, ancestors.indexOf(outer[0])) : ancestors;
  const language = languageOf(around, preparation);
  const pairs = profile.signs.quotes.get(language) ?? BY_LANGUAGE.get(language) ?? ENGLISH;
  return pairs[outer.length % pairs.length];
}

function hasOwnMarks(quotation: XmlElement, before: string): boolean {
  const text = textOf(quotation);
  const isLaterPart = /[MF]/.test(markOf(quotation, 'part') ?? '');
  if (isLaterPart) return /["'”’“«»」』][.,;]?$/.test(text);
  return BEGINS_WITH_MARK.test(text) || FOLLOWS_MARK.test(before);
}

function languageOf(ancestors: readonly XmlElement[], { edition, profile }: Preparation): string {
  const declared = ancestors.map((each) => attributeOf(each, 'xml:lang')).findLast((each) => each);
  const used = edition.declarations('language').find((each) => isTei(each, 'language'));
  const tag = declared ?? (used && attributeOf(used, 'ident')) ?? profile.site.language;
  return tag.toLowerCase().replace(/-.*/, '');
}
