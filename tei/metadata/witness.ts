import type { Document } from '../../engine/index.js';

/** What is known of a witness without reading its text. Paths are relative to the source folder. */
export type Witness = {
  readonly sigil: string;
  /** The sigil as a file name. It is unique, whatever the letter case, and names all output files. */
  readonly token: string;
  /** The kind of source: the root element of its description, or else `manuscript` or `print` if the header tells. */
  readonly type?: string;
  /** The title in the header, for a witness without a description. */
  readonly title?: string;
  readonly headNote?: string;
  readonly repository?: string;
  /** Best first. */
  readonly idnos: readonly Idno[];
  /** The path of the transcript. */
  readonly transcript: string;
  /** Its URI in the edition's own scheme, or else its path. */
  readonly uri: string;
  /** The path of the file that describes the witness, which may be the transcript itself. */
  readonly description: string;
  /** Its URI in the edition's own scheme, or else its path; with a fragment for a member of a `teiCorpus`. */
  readonly descriptionUri: string;
  /** For each page of the description, blank ones included, the files that transcribe it. */
  readonly pages: readonly (readonly string[])[];
};

export type Idno = {
  readonly type: string;
  readonly value: string;
  readonly uri?: string;
  readonly rank?: number;
};

/** The witness that a document transcribes, if it comes from `collect-witnesses`. */
export function witnessOf(document: Document): Witness | undefined {
  return document.property('witness') as Witness | undefined;
}
