/**
 * What each of some files gave when it was last parsed. One dictionary or table serves all plays of a corpus,
 * and may be larger than any of them. Its text is still read for each, so that a change is noticed.
 */
export class ParsedFiles<Parsed> {
  readonly #latest = new Map<string, { text: string; parsed: Parsed }>();

  /** `key` names the file and all else that `parse` depends on. */
  of(key: string, text: string, parse: (text: string) => Parsed): Parsed {
    let latest = this.#latest.get(key);
    if (latest?.text !== text) this.#latest.set(key, (latest = { text, parsed: parse(text) }));
    return latest.parsed;
  }
}
