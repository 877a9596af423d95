import type { Diagnostic, Location } from './problem.js';

/** Adds up the diagnostics that have a `count`. The result does not depend on the order in which they come. */
export class CountedDiagnostics {
  readonly #byKind = new Map<string, Map<string, Diagnostic>>();

  add(diagnostic: Diagnostic): void {
    const kind = JSON.stringify([diagnostic.code, diagnostic.message]);
    const byPlace = this.#byKind.get(kind) ?? new Map<string, Diagnostic>();
    // Two passes over one document meet the same things.
    byPlace.set(sortKey(diagnostic.location), diagnostic);
    this.#byKind.set(kind, byPlace);
  }

  /** One diagnostic for each kind. */
  totals(): Diagnostic[] {
    return inKeyOrder(this.#byKind).flatMap((byPlace) => {
      const all = inKeyOrder(byPlace);
      const count = all.reduce((sum, each) => sum + (each.count ?? 1), 0);
      const times = count > 1 ? ` (${count} times)` : '';
      return all.slice(0, 1).map((first) => ({ ...first, count, message: first.message + times }));
    });
  }
}

function sortKey({ uri = '', line = 0, column = 0 }: Location = {}): string {
  return [uri, ...[line, column].map((number) => String(number).padStart(10, '0'))].join(' ');
}

function inKeyOrder<Value>(map: ReadonlyMap<string, Value>): Value[] {
  return [...map].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, value]) => value);
}
