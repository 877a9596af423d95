// The ZIP container (PKWARE APPNOTE 6.3, section 4.3). No library at hand reads the comments and times of
// entries, or copies an entry without unpacking it, and `p:archive` needs all three.

export const LOCAL_HEADER = { signature: 0x04034b50, length: 30 } as const;
export const CENTRAL_HEADER = { signature: 0x02014b50, length: 46 } as const;
export const END_RECORD = { signature: 0x06054b50, length: 22 } as const;

export const STORED = 0;
export const DEFLATED = 8;

export const ENCRYPTED_FLAG = 0x1;
export const UTF8_FLAG = 0x800;

export interface ZipEntry {
  /** That of a folder ends in a slash. */
  readonly name: string;
  readonly comment: string;
  readonly method: number;
  readonly flags: number;
  /** An MS-DOS date in the high half, and time in the low one. */
  readonly modified: number;
  readonly crc: number;
  /** The length of its content. */
  readonly size: number;
  readonly packed: Uint8Array;
}

/** The time of an entry, in milliseconds. ZIP names no time zone; by custom it is the local one. */
export function modifiedAt({ modified }: ZipEntry): number {
  const bits = (from: number, count: number): number => (modified >>> from) % 2 ** count;
  return new Date(
    1980 + bits(25, 7),
    bits(21, 4) - 1,
    bits(16, 5),
    bits(11, 5),
    bits(5, 6),
    bits(0, 5) * 2,
  ).getTime();
}
