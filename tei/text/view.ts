import { z } from '../../engine/index.js';

export const viewSchema = z.enum(['diplomatic', 'normalised']);

export type View = z.output<typeof viewSchema>;

/** The option `view` of a step. */
export const viewOption = viewSchema
  .optional()
  .describe('diplomatic for the text as it is written, normalised for the text as it is read');

/** The three questions that a view settles. */
export interface ViewSettings {
  /** Whose side of a `choice` and whose glyphs make the text. */
  readonly view: View;
  /** Whether each `lb` begins a line. */
  readonly lines: 'kept' | 'joined';
  /**
   * Whether additions, deletions and transpositions are shown by signs, or carried out. They are `settled` in a
   * text that has been through `apply-edits` or `mark-changes`.
   */
  readonly edits: 'marked' | 'applied' | 'settled';
}

export const VIEWS: Readonly<Record<View, ViewSettings>> = {
  diplomatic: { view: 'diplomatic', lines: 'kept', edits: 'marked' },
  normalised: { view: 'normalised', lines: 'joined', edits: 'applied' },
};

/** The children of a `choice` that make the text, best first. */
export const CHOICES: Readonly<Record<View, readonly string[]>> = {
  diplomatic: ['orig', 'abbr', 'sic', 'am'],
  normalised: ['reg', 'expan', 'corr', 'ex'],
};
