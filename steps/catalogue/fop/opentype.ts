// The little of the OpenType font file that the configuration needs: the tables `name`, `head` and `GSUB`.

/** Gives up to `length` bytes of a font file, so that a large one need not be read whole. */
export type ReadBytes = (offset: number, length: number) => Buffer;

export interface FaceName {
  /** The name shared by up to four faces: regular, bold, italic and bold italic. */
  readonly family: string;
  /** The name shared by all weights and widths. Some fonts give their full name only here. */
  readonly typographicFamily: string | undefined;
  readonly bold: boolean;
  readonly italic: boolean;
}

const NAME_IDS = [1, 16];
const MACINTOSH = 1;
const ENGLISH = [0, 0x409];

/** The family and style that a font gives itself; undefined if the file is no font. */
export function readFaceName(read: ReadBytes): FaceName | undefined {
  try {
    const [head, names] = ['head', 'name'].map((tag) => findTable(read, tag));
    if (!head || !names) return undefined;
    const table = read(names.offset, names.length);
    const [family, typographicFamily] = NAME_IDS.map((id) => readName(table, id));
    if (!family) return undefined;
    const macStyle = read(head.offset + 44, 2).readUInt16BE();
    return { family, typographicFamily, bold: (macStyle & 1) !== 0, italic: (macStyle & 2) !== 0 };
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/**
 * A copy of a font in which the optional ligatures are switched off. FOP has no setting for that, drops them
 * in any word it may hyphenate, and writes "ﬁ" into the PDF's text, where a search for "first" then fails.
 */
export function withoutLigatures(bytes: Uint8Array): Buffer {
  const font = Buffer.from(bytes);
  const table = findTable((offset, length) => font.subarray(offset, offset + length), 'GSUB');
  if (!table) return font;
  // What is wrong with a damaged font is for FOP to say.
  const number = (offset: number): number => (offset + 2 <= font.length ? font.readUInt16BE(offset) : 0);
  const features = table.offset + number(table.offset + 6);
  for (let index = 0; index < number(features); index++) {
    const tag = features + 2 + index * 6;
    if (font.toString('latin1', tag, tag + 4) === 'liga') font.write('LIGA', tag, 'latin1');
  }
  return font;
}

function findTable(read: ReadBytes, tag: string): { offset: number; length: number } | undefined {
  const directory = read(12, read(4, 2).readUInt16BE() * 16);
  for (let record = 0; record + 16 <= directory.length; record += 16) {
    if (directory.toString('latin1', record, record + 4) !== tag) continue;
    return { offset: directory.readUInt32BE(record + 8), length: directory.readUInt32BE(record + 12) };
  }
  return undefined;
}

function readName(table: Buffer, id: number): string | undefined {
  const strings = table.readUInt16BE(4);
  for (let index = 0; index < table.readUInt16BE(2); index++) {
    const field = (position: number): number => table.readUInt16BE(6 + index * 12 + position * 2);
    if (field(3) !== id || !ENGLISH.includes(field(2))) continue;
    const text = table.subarray(strings + field(5), strings + field(5) + field(4));
    return field(0) === MACINTOSH ? text.toString('latin1') : Buffer.from(text).swap16().toString('utf16le');
  }
  return undefined;
}
