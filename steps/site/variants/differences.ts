import { diffArrays } from 'diff';

/** Tags, and the editor's signs with their tags: whatever is no part of a word. */
const MARKUP = /(<span class="generated-text">[^<]*<\/span>|<[^>]*>)/;

const TOKEN = /[\p{L}\p{M}\p{N}]+(?:['’][\p{L}\p{M}]+)*|&#?\w+;|\S/gu;

/** Beyond this many edits two passages have little in common, and aligning them would take long. */
const MOST_EDITS = 400;

interface Tokenized {
  /** Text and markup by turns. */
  readonly pieces: readonly string[];
  readonly tokens: readonly string[];
  /** Where each token begins in the text. */
  readonly starts: readonly number[];
  readonly differing: Set<number>;
}

/**
 * Wraps in `mark` the words and punctuation in which each reading departs from `base`, and those of `base`
 * from which any reading departs. Gives the marked HTML by the HTML that it was made from.
 */
export function markDifferences(base: string, others: Iterable<string>): Map<string, string> {
  const from = tokenize(base);
  const readings = [...new Set([base, ...others])].map((html) => {
    const to = html === base ? from : tokenize(html);
    // The same words in other markup share the marks of the base.
    if (to.tokens.join(' ') === from.tokens.join(' '))
      return [html, { ...to, differing: from.differing }] as const;
    align(from, to);
    return [html, to] as const;
  });
  return new Map(readings.map(([html, reading]) => [html, withMarks(reading)]));
}

function tokenize(html: string): Tokenized {
  const pieces = html.split(MARKUP);
  const matches = [
    ...pieces
      .filter((_, index) => index % 2 === 0)
      .join('')
      .matchAll(TOKEN),
  ];
  return {
    pieces,
    tokens: matches.map(([token]) => token),
    starts: matches.map(({ index }) => index),
    differing: new Set(),
  };
}

function align(from: Tokenized, to: Tokenized): void {
  const changes = diffArrays([...from.tokens], [...to.tokens], { maxEditLength: MOST_EDITS }) ?? [];
  let [inFrom, inTo] = [0, 0];
  for (const { added, removed, count } of changes) {
    for (let step = 0; step < count; step++) {
      if (removed) from.differing.add(inFrom);
      if (added) to.differing.add(inTo);
      if (!added) inFrom++;
      if (!removed) inTo++;
    }
  }
}

/** A word may run across tags, so each piece of text is marked by itself. */
function withMarks({ pieces, tokens, starts, differing }: Tokenized): string {
  const ranges: [number, number][] = [];
  tokens.forEach((token, index) => {
    if (!differing.has(index)) return;
    const start = starts[index] ?? 0;
    const [from = start] = (differing.has(index - 1) && ranges.pop()) || [];
    ranges.push([from, start + token.length]);
  });

  let offset = 0;
  const marked = pieces.map((piece, index) => {
    if (index % 2 === 1) return piece;
    let html = '';
    let done = 0;
    for (const [from, to] of ranges) {
      const [start, end] = [Math.max(from - offset, 0), Math.min(to - offset, piece.length)];
      if (start >= end) continue;
      html += `${piece.slice(done, start)}<mark>${piece.slice(start, end)}</mark>`;
      done = end;
    }
    offset += piece.length;
    return html + piece.slice(done);
  });
  return marked.join('');
}
