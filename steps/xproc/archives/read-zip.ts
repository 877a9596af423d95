import { isUtf8 } from 'node:buffer';
import { crc32, inflateRawSync } from 'node:zlib';
import { Document, iconv, parseMediaType, PeciaError, type Location } from '../../../engine/index.js';
import { stepError } from '../errors.js';
import {
  CENTRAL_HEADER,
  DEFLATED,
  ENCRYPTED_FLAG,
  END_RECORD,
  LOCAL_HEADER,
  STORED,
  type ZipEntry,
} from './zip.js';

const ZIP64_LOCATOR = { signature: 0x07064b50, length: 20 } as const;
const ZIP64_EXTRA = 1;
const IN_ZIP64 = 0xffffffff;

/** The entries of a ZIP archive, in its order and still packed. */
export function readZip(archive: Document): ZipEntry[] {
  const location = { uri: archive.baseUri };
  const bytes = archive.kind === 'binary' ? archive.bytes : new Uint8Array();
  const zip = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const end = zip.lastIndexOf('PK\x05\x06', -END_RECORD.length, 'latin1');
  if (end < 0 && !/[/+]zip$/.test(parseMediaType(archive.contentType).essence)) {
    throw stepError('XC0081', `this document is ${archive.contentType}, not a ZIP archive`, { location });
  }
  try {
    return readDirectory(zip, end);
  } catch (error) {
    // Every offset that points astray ends in a read out of range.
    if (!(error instanceof RangeError)) throw error;
    throw stepError('XC0085', 'this ZIP archive is damaged or incomplete', { location });
  }
}

/** The entries that are not folders. */
export function filesInZip(archive: Document): ZipEntry[] {
  return readZip(archive).filter(({ name }) => !name.endsWith('/'));
}

/** The content of an entry. It never grows beyond the size that the entry declares. */
export function unpackEntry(
  { name, method, flags, packed, size, crc }: ZipEntry,
  location: Location,
): Uint8Array {
  const refuse = (why: string): PeciaError => stepError('XC0085', `the entry "${name}" ${why}`, { location });
  if (flags & ENCRYPTED_FLAG) throw refuse('is encrypted');
  if (method !== STORED && method !== DEFLATED)
    throw refuse('is compressed with a method other than deflate');
  let content = packed;
  try {
    if (method === DEFLATED) content = inflateRawSync(packed, { maxOutputLength: size + 1 });
  } catch {
    throw refuse('is damaged');
  }
  if (content.length !== size || crc32(content) !== crc) throw refuse('is damaged');
  return content;
}

function readDirectory(zip: Buffer, end: number): ZipEntry[] {
  let count = zip.readUInt16LE(end + 10);
  let offset = zip.readUInt32LE(end + 16);
  const locator = end - ZIP64_LOCATOR.length;
  if (locator >= 0 && zip.readUInt32LE(locator) === ZIP64_LOCATOR.signature) {
    const record = readLong(zip, locator + 8);
    [count, offset] = [readLong(zip, record + 32), readLong(zip, record + 48)];
  }
  const entries: ZipEntry[] = [];
  while (entries.length < count) {
    expectSignature(zip, offset, CENTRAL_HEADER.signature);
    const header = zip.subarray(offset);
    const nameEnd = CENTRAL_HEADER.length + header.readUInt16LE(28);
    const extraEnd = nameEnd + header.readUInt16LE(30);
    const commentEnd = extraEnd + header.readUInt16LE(32);
    const widen = zip64Fields(header.subarray(nameEnd, extraEnd));
    const [size, packedSize, local] = [
      widen(header.readUInt32LE(24)),
      widen(header.readUInt32LE(20)),
      widen(header.readUInt32LE(42)),
    ];
    expectSignature(zip, local, LOCAL_HEADER.signature);
    const start = local + LOCAL_HEADER.length + zip.readUInt16LE(local + 26) + zip.readUInt16LE(local + 28);
    entries.push({
      name: decodeName(header.subarray(CENTRAL_HEADER.length, nameEnd)),
      comment: decodeName(header.subarray(extraEnd, commentEnd)),
      flags: header.readUInt16LE(8),
      method: header.readUInt16LE(10),
      modified: header.readUInt32LE(12),
      crc: header.readUInt32LE(16),
      size,
      packed: zip.subarray(start, start + packedSize),
    });
    offset += commentEnd;
  }
  return entries;
}

/** Gives a function that replaces each field that is full with the next one of the ZIP64 extra block. */
function zip64Fields(extra: Buffer): (field: number) => number {
  let block = 0;
  let taken = 0;
  return (field) => {
    if (field !== IN_ZIP64) return field;
    while (extra.readUInt16LE(block) !== ZIP64_EXTRA) block += 4 + extra.readUInt16LE(block + 2);
    return readLong(extra, block + 4 + 8 * taken++);
  };
}

function readLong(bytes: Buffer, offset: number): number {
  return Number(bytes.readBigUInt64LE(offset));
}

function expectSignature(zip: Buffer, offset: number, signature: number): void {
  if (zip.readUInt32LE(offset) !== signature) throw new RangeError(`no header at ${offset}`);
}

/** Many tools write UTF-8 without setting its flag, so the bytes decide. */
function decodeName(bytes: Buffer): string {
  return isUtf8(bytes) ? bytes.toString() : iconv().decode(bytes, 'cp437');
}
