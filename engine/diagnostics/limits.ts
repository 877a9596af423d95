/** Bounds on what a document may ask for. Each lies far above any real edition; docs/safety.md explains them. */
export const limits = {
  /** Bytes of one file that is read as XML, JSON or text. */
  fileSize: 64 * 1024 * 1024,
  /** Elements inside one another. */
  nesting: 500,
  /** Characters that the entity references of one document expand to. */
  entityExpansion: 10_000_000,
  /** Files or entities that include one another. */
  includeDepth: 40,
  /** Bytes that one archive or compressed file unpacks to. */
  unpackedSize: 512 * 1024 * 1024,
} as const;

/** In milliseconds. Node fires a timer that is set for longer at once. */
export const LONGEST_TIMER = 2 ** 31 - 1;
