/** The files of one part of a site, and their links. Paths are from the site's root. */
export type LinkList = {
  /** Each path with the ids of its file, separated by spaces. */
  readonly files: readonly (readonly [path: string, ids: string])[];
  /** For each file and each file that it links to, the ids that it asks for, separated by spaces. */
  readonly links: readonly (readonly [from: string, to: string, ids: string])[];
};
