import type { Document, JsonValue } from '../../../engine/public.js';
import { witnessOf } from '../../../tei/index.js';
import { fileName } from '../../toolkit.js';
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

/** A document that does not come from `collect-witnesses` goes by its file name. */
export function headingOf(source: Document): Omit<Summary, 'range' | 'pages'> {
  const witness = witnessOf(source);
  if (!witness) {
    const name = fileName(source.baseUri ?? 'text').replace(/\.[^.]*$/, '');
    return { sigil: name, token: name, uri: name, idnos: [] };
  }
  const { sigil, token, title, headNote, descriptionUri: uri } = witness;
  const idnos = new Set(witness.idnos.map(({ value }) => value));
  return {
    sigil,
    token,
    title,
    headNote,
    uri,
    idnos: [...idnos].filter((idno) => ![sigil, uri].includes(idno)),
  };
}
