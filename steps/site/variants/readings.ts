/** One line of one witness, as rendered. */
export type LineText = {
  /** Its number; several are separated by spaces. */
  readonly n: string;
  /** Its page and anchor, from the folder of the variants. */
  readonly href: string;
  /** Its content; empty if nothing of it is left. */
  readonly html: string;
  /** What is compared, where that is not `html` itself. */
  readonly key?: string;
};

/** The lines of one witness that fall into one batch. */
export type Readings = {
  readonly sigil: string;
  readonly token: string;
  readonly headNote?: string;
  readonly edited: readonly LineText[];
  /** From the inline apparatus, the lines in which something was changed. */
  readonly changed: readonly LineText[];
};

/** For some numbers of one witness: how many witnesses have the line, and how many readings there are, less one. */
export type Counts = readonly (readonly [n: string, witnesses: number, variants: number])[];
