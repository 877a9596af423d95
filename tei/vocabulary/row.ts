import type { Look } from '../look/looks.js';

/** What kind of thing an element is to a reader. */
export type Role =
  /** Begins a line of its own. */
  | 'block'
  /** Stands in the line. */
  | 'phrase'
  /** Is read beside the text. */
  | 'note'
  /** Marks a place. */
  | 'milestone'
  /** Offers several wordings, of which one makes the text. */
  | 'alternative'
  /** Holds fields, and no punctuation between them. */
  | 'record'
  /** Is never running text. */
  | 'data';

/** What `prepare-text` does with an element, in the words of the manual. */
export const TREATMENTS = {
  text: 'Shows its content',
  number: 'Shows its content, with the number in its `n`',
  value: 'Shows its content; if it is empty, what its attributes say',
  name: 'Shows its content; as an empty field, the name that its `ref` or `key` leads to',
  utterance: 'Shows its content, after the name that its `who` leads to',
  description: 'Is shown, but is no part of the words; inside a `gap`, `graphic` or the like it is hidden',
  verbatim: 'Keeps its white space',
  glyph: 'Becomes the character that the profile or the `charDecl` gives',
  abbreviation: 'The mark shows in the diplomatic view, and the expansion in every other',
  choice: 'One child makes the text, by the view',
  entry: 'Makes an entry of the apparatus, or a part of one',
  edit: 'Is carried out, or shown between signs',
  sign: "Stands between the profile's signs",
  gap: 'Becomes a sign for its extent',
  space: 'Is white space, or a sign',
  quotation: 'Gets the quotation marks of the language around it, unless it has its own',
  break: 'Parts words or continues one; settles the hyphen before it',
  hand: 'Names the new hand in the diplomatic view, and in the Leiden system',
  reference: 'Is a link; if it is empty, it gets a label',
  note: 'Is attached to its place and numbered; among blocks, it stays where it stands',
  page: "Belongs to the source's page, and is no part of the words",
  fields: 'Without text of its own, gets punctuation between its children',
  citation: 'Is composed as a citation',
  formula: 'Becomes MathML',
  ruby: 'Is a gloss above its base, and no part of the words',
  image: 'Is an image',
  nothing: 'Shows nothing',
  reported: 'Cannot be shown as it is meant, and is reported',
} as const;

export type Treatment = keyof typeof TREATMENTS;

export interface Row {
  readonly role: Role;
  readonly treatment: Treatment;
  /** `blocks`: its children stand each by itself. `text`: they are running text, whatever they are. */
  readonly holds?: 'blocks' | 'text';
  /** Whether it is a block where it stands among blocks. */
  readonly standsAlone?: boolean;
  /** Whether it is a word or more by itself, even with no blank beside it. */
  readonly apart?: boolean;
  /** What stands between the fields of a record, before the blank. */
  readonly separator?: string;
  /** How it looks if the document does not say. */
  readonly look?: Look;
}
