import { createHash } from 'node:crypto';

const DATES =
  /\/CreationDate \(D:[^)]*\)|<(dc:date|xmp:MetadataDate|xmp:CreateDate|xmp:ModifyDate)>.*?<\/\1>/gs;
const FILE_ID = /\/ID \[<[0-9A-F]{32}> <[0-9A-F]{32}>\]/g;

/**
 * Blanks the time of making, and derives the file's identifier from its content. Every byte keeps its
 * offset, so the cross-reference table stays valid.
 */
export function withoutTimestamps(pdf: Buffer): Buffer {
  const undated = pdf.toString('latin1').replace(DATES, (date) => ' '.repeat(date.length));
  const hash = createHash('sha256').update(undated.replace(FILE_ID, ''), 'latin1').digest('hex');
  const id = hash.slice(0, 32).toUpperCase();
  return Buffer.from(undated.replace(FILE_ID, `/ID [<${id}> <${id}>]`), 'latin1');
}
