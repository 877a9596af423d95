import { PeciaError } from '../diagnostics/problem.js';
import { memoized } from '../xml/memoized.js';
import { tokensOf } from '../xml/whitespace.js';

/** The five kinds of document (XProc 3.1, "Document Types"). */
export type DocumentKind = 'xml' | 'html' | 'text' | 'json' | 'binary';

interface MediaType {
  /** `type/subtype`, in lower case. */
  readonly essence: string;
  readonly charset: string | undefined;
}

export const DEFAULT_CONTENT_TYPES: Readonly<Record<DocumentKind, string>> = {
  xml: 'application/xml',
  html: 'text/html',
  text: 'text/plain',
  json: 'application/json',
  binary: 'application/octet-stream',
};

/** What the shortcuts of a `content-types` list stand for. */
const SHORTCUTS = new Map([
  ['xml', ['application/xml', 'text/xml', '*/*+xml', '-application/xhtml+xml']],
  ['html', ['text/html', 'application/xhtml+xml']],
  ['text', ['text/*', '-text/html', '-text/xml']],
  ['json', ['application/json']],
  ['any', ['*/*']],
]);

const EXTENSIONS = new Map(
  Object.entries({
    'application/xml': 'xml tei odd rng xsd sch xprocspec nvdl fo rels vml opf ncx xspec rdf',
    'application/xslt+xml': 'xsl xslt',
    'application/xproc+xml': 'xpl xproc',
    'image/svg+xml': 'svg',
    'application/xhtml+xml': 'xhtml',
    'text/html': 'html htm',
    'application/json': 'json',
    'text/plain': 'txt text dtd ent ixml',
    'text/css': 'css',
    'text/csv': 'csv',
    'text/javascript': 'js mjs',
    'text/markdown': 'md',
    'text/tab-separated-values': 'tsv',
    'text/x-tex': 'tex',
    'text/yaml': 'yaml yml',
    'application/xquery': 'xq xqy xquery xql xqm',
    'application/relax-ng-compact-syntax': 'rnc',
    'application/octet-stream': 'bin',
    'application/pdf': 'pdf',
    'application/zip': 'zip',
    'application/gzip': 'gz',
    'image/gif': 'gif',
    'image/jpeg': 'jpg jpeg',
    'image/png': 'png',
    'image/webp': 'webp',
    'font/woff2': 'woff2',
  }).flatMap(([type, extensions]) => extensions.split(' ').map((extension) => [extension, type] as const)),
);

const TEXT_TYPES = new Set([
  'application/javascript',
  'application/relax-ng-compact-syntax',
  'application/xquery',
]);

export function parseMediaType(contentType: string): MediaType {
  const essence = /^\s*([\w!#$&^.+-]+\/[\w!#$&^.+-]+)\s*(;|$)/.exec(contentType)?.[1];
  if (essence === undefined) {
    throw new PeciaError({
      code: 'err:XD0079',
      message: `"${contentType}" is not a media type`,
      help: 'write it as type/subtype, as in application/xml',
    });
  }
  return {
    essence: essence.toLowerCase(),
    charset: /;\s*charset\s*=\s*"?([^\s";]+)/i.exec(contentType)?.[1],
  };
}

export const kindOfContentType = memoized((contentType): DocumentKind => {
  const { essence } = parseMediaType(contentType);
  if (essence === 'text/html' || essence === 'application/xhtml+xml') return 'html';
  if (/^(application|text)\/xml$|\+xml$/.test(essence)) return 'xml';
  if (/^application\/(.*\+)?json$/.test(essence)) return 'json';
  return essence.startsWith('text/') || TEXT_TYPES.has(essence) ? 'text' : 'binary';
});

/** The content type that a file name's extension suggests, if it is a known one. */
export function contentTypeOfName(name: string): string | undefined {
  return EXTENSIONS.get(/\.(\w+)$/.exec(name)?.[1]?.toLowerCase() ?? '');
}

/** A declaration, a comment or a start tag. A plain text may begin with `<` too, as in `<p 12>`. */
const MARKUP = /^\s*<([?!]|[^\s<>/=]+(\s*(\/|>|$)|\s+[^\s<>/=]+\s*(=|$)))/;

/** The content type that the first bytes suggest, for a file whose name does not tell. */
export function contentTypeOfBytes(bytes: Uint8Array): string {
  const start = Buffer.from(bytes.subarray(0, 1024)).toString('latin1');
  const unmarked = start.replaceAll('\0', '').replace(/^(\xEF\xBB\xBF|\xFF\xFE|\xFE\xFF)/, '');
  if (MARKUP.test(unmarked)) return DEFAULT_CONTENT_TYPES.xml;
  const isUtf16 = /^(\xFF\xFE|\xFE\xFF)/.test(start);
  return start.includes('\0') && !isUtf16 ? DEFAULT_CONTENT_TYPES.binary : DEFAULT_CONTENT_TYPES.text;
}

/**
 * Whether a `content-types` list such as `xml html -image/svg+xml` admits a content type. The last match wins,
 * and a shortcut brings its exclusions along: `xml text` refuses `text/xml`, which `text xml` admits.
 */
export function acceptsContentType(list: string, contentType: string): boolean {
  return list === 'any' || judgeOf(list)(contentType);
}

/** Every port of every call is checked. */
const judgeOf = memoized((list) => memoized((contentType) => admits(list, contentType)));

function admits(list: string, contentType: string): boolean {
  const { essence } = parseMediaType(contentType);
  const kind = kindOfContentType(essence);
  const expand = (token: string): string[] => {
    const name = token.replace(/^-/, '');
    const shortcut = SHORTCUTS.get(name);
    if (!shortcut) return [token];
    // A shortcut also stands for the other types of its kind, such as application/ld+json.
    const ranges = name === kind ? [...shortcut, essence] : shortcut;
    return name === token
      ? ranges
      : ranges.filter((range) => !range.startsWith('-')).map((range) => `-${range}`);
  };
  const last = tokensOf(list)
    .flatMap(expand)
    .findLast((range) => matchesRange(range.replace(/^-/, ''), essence));
  return last !== undefined && !last.startsWith('-');
}

/** The first token of a `content-types` list that is neither a shortcut nor a media range. */
export function invalidContentTypeToken(list: string): string | undefined {
  return tokensOf(list).find(
    (token) => !SHORTCUTS.has(token.replace(/^-/, '')) && !/^[^/]+\/[^/]+$/.test(token),
  );
}

function matchesRange(range: string, essence: string): boolean {
  const [type, subtype = ''] = range.toLowerCase().replace(/;.*/, '').split('/');
  const [actualType, actualSubtype = ''] = essence.split('/');
  if (type !== '*' && type !== actualType) return false;
  return subtype.startsWith('*') ? actualSubtype.endsWith(subtype.slice(1)) : subtype === actualSubtype;
}
