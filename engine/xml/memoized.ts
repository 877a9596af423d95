const MOST = 2000;

/** Remembers the results of a pure function that is asked for a few texts again and again. */
export function memoized<Result extends object | string | boolean>(
  compute: (text: string) => Result,
): (text: string) => Result {
  const known = new Map<string, Result>();
  return (text) => {
    let result = known.get(text);
    if (result !== undefined) return result;
    if (known.size >= MOST) known.clear();
    known.set(text, (result = compute(text)));
    return result;
  };
}
