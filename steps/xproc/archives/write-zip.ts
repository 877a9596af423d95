import { crc32 } from 'node:zlib';
import { deflateSync } from 'fflate';
import { stepError } from '../errors.js';
import { COMPRESSION_LEVELS, type CompressionLevel } from './parameters.js';
import {
  CENTRAL_HEADER,
  DEFLATED,
  END_RECORD,
  LOCAL_HEADER,
  STORED,
  UTF8_FLAG,
  type ZipEntry,
} from './zip.js';

/** 1 January 1980, the earliest time that ZIP has. The clock would make every build differ. */
const FIXED_TIME = 0x0021_0000;
const VERSION = 20;
/** Sizes that follow the data are not written, so a copied entry must not announce them. */
const DATA_DESCRIPTOR_FLAG = 0x8;

/** Without a level, the content is stored. fflate gives the same bytes everywhere, which zlib does not. */
export function packEntry(
  name: string,
  comment: string,
  content: Uint8Array,
  level: CompressionLevel | undefined,
): ZipEntry {
  const packed = level ? deflateSync(content, { level: COMPRESSION_LEVELS[level] }) : content;
  const method = level ? DEFLATED : STORED;
  return {
    name,
    comment,
    method,
    flags: 0,
    modified: FIXED_TIME,
    crc: crc32(content),
    size: content.length,
    packed,
  };
}

export function writeZip(entries: readonly ZipEntry[]): Uint8Array {
  try {
    return Buffer.concat(recordsOf(entries));
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw stepError(
      'XC0085',
      'a ZIP archive holds at most 65535 entries and 4 GB, and 64 kB in a name or comment',
      { help: 'make several archives' },
    );
  }
}

function recordsOf(entries: readonly ZipEntry[]): Uint8Array[] {
  const files: Uint8Array[] = [];
  const directory: Uint8Array[] = [];
  let offset = 0;
  for (const entry of entries) {
    const name = Buffer.from(entry.name);
    const comment = Buffer.from(entry.comment);
    const local = header(LOCAL_HEADER, entry, name, 4);
    const central = header(CENTRAL_HEADER, entry, name, 6);
    central.writeUInt16LE(VERSION, 4);
    central.writeUInt16LE(comment.length, 32);
    central.writeUInt32LE(offset, 42);
    files.push(local, name, entry.packed);
    directory.push(central, name, comment);
    offset += local.length + name.length + entry.packed.length;
  }
  const central = Buffer.concat(directory);
  const end = Buffer.alloc(END_RECORD.length);
  end.writeUInt32LE(END_RECORD.signature);
  end.writeUInt16LE(entries.length, 8);
  end.writeUInt16LE(entries.length, 10);
  end.writeUInt32LE(central.length, 12);
  end.writeUInt32LE(offset, 16);
  return [...files, central, end];
}

/** A header with the fields that the local and the central one share, from `at` on. */
function header(
  { signature, length }: { signature: number; length: number },
  entry: ZipEntry,
  name: Buffer,
  at: number,
): Buffer {
  const bytes = Buffer.alloc(length);
  bytes.writeUInt32LE(signature);
  bytes.writeUInt16LE(VERSION, at);
  bytes.writeUInt16LE((entry.flags & ~DATA_DESCRIPTOR_FLAG) | UTF8_FLAG, at + 2);
  bytes.writeUInt16LE(entry.method, at + 4);
  bytes.writeUInt32LE(entry.modified, at + 6);
  bytes.writeUInt32LE(entry.crc, at + 10);
  bytes.writeUInt32LE(entry.packed.length, at + 14);
  bytes.writeUInt32LE(entry.size, at + 18);
  bytes.writeUInt16LE(name.length, at + 22);
  return bytes;
}
