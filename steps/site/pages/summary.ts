import type { JsonValue } from '../../../engine/index.js';
import type { Range } from './outline.js';

/** What the witness list and the page index need of one witness. Most edits leave it as it is. */
export type Summary = {
  readonly sigil: string;
  readonly token: string;
  readonly title?: string;
  readonly headNote?: string;
  /** Its other sigla and its shelfmarks. */
  readonly idnos: readonly string[];
  /** That of its description. */
  readonly uri: string;
  readonly range?: Range;
  /** Page numbers in document order, each with its file. */
  readonly pages: readonly (readonly [string, string])[];
};

export function asSummaries(json: readonly JsonValue[]): readonly Summary[] {
  return json as readonly Summary[];
}
