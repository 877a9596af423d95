/** Stands for the stroke that early printers set over a vowel in place of a following m or n. No XML can hold it. */
export const STROKE = '\u001A';

/** Words that end in m, alone or in a compound; after other vowels than u, a final stroke is mostly n. */
const ENDS_IN_M = /^(?:the|fro|who|hi|\p{L}*(?:u|llia|(?:[sl]|ng|ee)e?do))$/u;
const COMPOUND = /^(?:sel|soeu|soev|$)/;

/** Common words with an m before another letter than b, m or p; a hyphen stands for the stroke. */
const INNER_M = /co-fort|^circu-|^so-(?:t[iy]m|thing|wh)|^da-(?:n|sel)|(?:sole|conde)-n/;

/** Writes out each stroke as m or n, by the letters around it. */
export function expandStrokes(text: string): string {
  if (!text.includes(STROKE)) return text;
  const [first = '', ...rest] = text.split(STROKE);
  let before = first;
  const expanded = rest.map((after) => {
    const start = plain(/\p{L}*$/u.exec(before.slice(-20)));
    const end = plain(/^\p{L}*/u.exec(after));
    before = after;
    return (standsForM(start, end) ? 'm' : 'n') + after;
  });
  return first + expanded.join('');
}

function plain(match: RegExpExecArray | null): string {
  return match?.[0].toLowerCase().replaceAll('ſ', 's') ?? '';
}

function standsForM(start: string, end: string): boolean {
  if (/^(?:[bmp]|e(?:s|th)?$)/.test(end)) return true;
  return INNER_M.test(`${start}-${end}`) || (ENDS_IN_M.test(start) && COMPOUND.test(end));
}
