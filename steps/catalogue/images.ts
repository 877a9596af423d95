import { PeciaError, type StepContext } from '../../engine/public.js';

export interface Image {
  readonly bytes: Uint8Array;
  readonly contentType: string;
}

/** The formats that FOP reads, by how their files begin. */
const SIGNATURES = new Map([
  ['image/jpeg', /^\xFF\xD8\xFF/],
  ['image/png', /^\x89PNG/],
  ['image/gif', /^GIF8/],
  ['image/tiff', /^(II\*\0|MM\0\*)/],
  ['image/bmp', /^BM/],
  ['image/svg+xml', /^[^<]*(<[?!][^>]*>[^<]*)*<(\w+:)?svg[\s>]/],
]);

/** Reads an image from a file, a data URI or, with `--network`, the web. */
export async function loadImage(uri: string, context: StepContext): Promise<Image> {
  const bytes = uri.startsWith('data:')
    ? fromDataUri(uri)
    : (await context.load(uri, { contentType: 'application/octet-stream' })).bytes;
  const start = Buffer.from(bytes.subarray(0, 16_384)).toString('latin1');
  const [contentType] = [...SIGNATURES].find(([, signature]) => signature.test(start)) ?? [];
  if (contentType) return { bytes, contentType };
  throw new PeciaError({
    code: 'invalid-image',
    message: 'it is not a JPEG, PNG, GIF, TIFF, BMP or SVG image',
  });
}

/** The name tells someone who edits the FO which image this is. */
export function toDataUri({ bytes, contentType }: Image, name: string): string {
  const label = name.replace(/[^\w.-]/g, '_').slice(-80);
  return `data:${contentType};name=${label};base64,${Buffer.from(bytes).toString('base64')}`;
}

function fromDataUri(uri: string): Uint8Array {
  const comma = uri.indexOf(',');
  const data = uri.slice(comma + 1);
  if (uri.slice(0, comma).endsWith(';base64')) return Buffer.from(data, 'base64');
  const octets = Buffer.from(data).toString('latin1');
  const decoded = octets.replace(/%([0-9a-f]{2})/gi, (_, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
  return Buffer.from(decoded, 'latin1');
}
