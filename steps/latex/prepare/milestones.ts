import { attributeOf, tokensOf, walk, type XmlElement } from '../../../engine/index.js';
import { RunningText } from '../../../tei/text/running-text.js';
import { isTei } from '../../../tei/tei.js';
import { applyMarks, flag, idIn, markOf, type Marks } from './markup.js';

/**
 * Gives each page and column break its whole `print:folio`, such as `12va`, and marks breaks within a word.
 * A column break that only completes the page break before it is `print:merged`.
 */
export function markMilestones(text: XmlElement): XmlElement {
  const running = new RunningText(text);
  const marks = new Map<XmlElement, Marks>();
  const folios = new Map<string, string>();
  const pages = new Map<string, XmlElement>();
  const mark = (element: XmlElement, more: Marks): unknown =>
    marks.set(element, { ...marks.get(element), ...more });

  walk(text, (node, ancestors) => {
    if (!isTei(node, 'pb', 'cb', 'lb')) return;
    // The lines of a title page end with whole words, unless a break says otherwise.
    const endsTitleLine =
      attributeOf(node, 'break') !== 'no' &&
      ancestors.some((ancestor) => isTei(ancestor, 'titlePart', 'titlePage'));
    mark(node, { 'within-word': flag(!endsTitleLine && isWithinWord(node, running)) });
    if (isTei(node, 'lb')) return;
    const milestone: XmlElement = node;
    const witness = tokensOf(attributeOf(milestone, 'ed') ?? attributeOf(milestone, 'edRef'))
      .map(idIn)
      .join(' ');
    const n = (attributeOf(milestone, 'n') ?? '').replace(/(?<=\d)-(?=[rv])/, '');
    if (isTei(milestone, 'pb')) {
      folios.set(witness, n);
      pages.set(witness, milestone);
      mark(milestone, { folio: n });
      return;
    }
    const folio = /^\p{L}?$/u.test(n) ? (folios.get(witness) ?? '') + n : n;
    const page = pages.get(witness);
    pages.delete(witness);
    if (page && areAdjacent(page, milestone, running)) {
      mark(page, { folio: folio === n && !/\d[rv]/.test(n) ? `${folios.get(witness) ?? ''} ${n}` : folio });
      mark(milestone, { merged: flag(true) });
    } else mark(milestone, { folio });
  });
  return applyMarks(text, marks);
}

function areAdjacent(first: XmlElement, second: XmlElement, running: RunningText): boolean {
  const [start, end] = [running.spanOf(first)?.end, running.spanOf(second)?.start];
  if (start === undefined || end === undefined) return start === end;
  const between = running.trim({ start, end });
  return between.start === between.end;
}

function isWithinWord(milestone: XmlElement, running: RunningText): boolean {
  const declared = attributeOf(milestone, 'break');
  if (declared === 'no' || declared === 'yes') return declared === 'no';
  const offset = running.spanOf(milestone)?.start;
  if (markOf(milestone, 'between-blocks')) return false;
  // In a reading or a note, a line break of a witness adds no blank of its own.
  if (offset === undefined) return isTei(milestone, 'lb') && attributeOf(milestone, 'ed') !== undefined;
  const [before, after] = [running.text.charAt(offset - 1), running.text.charAt(offset)];
  const startsWord = /\p{Ll}/u.test(before) && /\p{Lu}/u.test(after);
  return !startsWord && /[\p{L}\p{M}\p{N}\p{Pd}]/u.test(before) && /\S/.test(after);
}
