/** A "did you mean" hint, if one of `known` is close enough to `name` to be a typing slip. */
export function didYouMean(name: string, known: Iterable<string>): string | undefined {
  const meant = closestTo(name, known);
  return meant === undefined ? undefined : `did you mean "${meant}"?`;
}

export function closestTo(name: string, known: Iterable<string>): string | undefined {
  let best: string | undefined;
  let limit = Math.max(1, Math.floor(name.length / 3)) + 1;
  for (const candidate of known) {
    if (Math.abs(candidate.length - name.length) >= limit) continue;
    const distance = editDistance(name.toLowerCase(), candidate.toLowerCase());
    if (distance < limit) [best, limit] = [candidate, distance];
  }
  return best;
}

/** Like `didYouMean`, but lists the choices when none is close. */
export function suggestFrom(name: string, known: Iterable<string>): string {
  const choices = [...known];
  return (
    didYouMean(name, choices) ?? (choices.length ? `choose from: ${choices.join(', ')}` : 'there are none')
  );
}

/** Edit distance in which swapping two neighbours counts once. */
function editDistance(a: string, b: string): number {
  const width = b.length + 1;
  const table = new Uint32Array((a.length + 1) * width);
  const at = (i: number, j: number): number => table[i * width + j] ?? 0;
  for (let i = 0; i <= a.length; i++) {
    for (let j = 0; j <= b.length; j++) {
      let cost = i + j;
      if (i > 0 && j > 0) {
        cost = Math.min(at(i - 1, j) + 1, at(i, j - 1) + 1, at(i - 1, j - 1) + Number(a[i - 1] !== b[j - 1]));
        const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
        if (swapped) cost = Math.min(cost, at(i - 2, j - 2) + 1);
      }
      table[i * width + j] = cost;
    }
  }
  return at(a.length, b.length);
}
