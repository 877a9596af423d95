import { PeciaError } from '../diagnostics/problem.js';
import { contentTypeOfName, DEFAULT_CONTENT_TYPES } from '../model/content-type.js';
import type { Reader } from '../model/context.js';
import { Document } from '../model/document.js';
import { parseDocument } from '../model/parse-document.js';
import { asFolder, fileName, relativePath } from '../model/uri.js';
import { createElement, type Attributes } from '../xml/build.js';
import { decode, normalizeLineEnds } from '../xml/decode.js';
import { NS, qname } from '../xml/names.js';
import type { XmlContent, XmlElement } from '../xml/tree.js';
import type { FileSource } from './scenario.js';

// The documents that stand for files, folders and ZIP archives.

const IN_ZIP = /^(.*?)!\/(.+)$/;

function c(local: string, attributes: Attributes, content?: XmlContent): XmlElement {
  return createElement(qname(`c:${local}`, NS.c), attributes, content);
}

/** `book.zip!/a/b.xml` is an entry of a ZIP file. */
export async function readFile(
  uri: string,
  { method, contentType }: Omit<FileSource, 'href' | 'type'>,
  reader: Reader,
): Promise<Document> {
  const [, archive, entry] = reader.kindOf(uri) ? [] : (IN_ZIP.exec(uri) ?? []);
  const unpacked = archive && entry ? await readEntry(archive, decodeURIComponent(entry), reader) : undefined;
  const bytes = (): Uint8Array => unpacked ?? reader.readBytes(uri);
  const parse = (type: string | undefined): Document =>
    unpacked
      ? parseDocument(unpacked, {
          contentType: type ?? contentTypeOfName(uri) ?? DEFAULT_CONTENT_TYPES.text,
          baseUri: uri,
        })
      : reader.readDocument(uri, { contentType: type });
  const body = (text: string): Document => Document.xml(c('body', [], text), { baseUri: uri });

  switch (method) {
    case undefined:
      return parse(contentType);
    case 'xml':
      return parse(DEFAULT_CONTENT_TYPES.xml);
    case 'text':
      return body(normalizeLineEnds(decode(bytes(), { uri })));
    case 'binary':
      return body(
        Buffer.from(bytes())
          .toString('base64')
          .replace(/.{76}(?=.)/g, '$&\n'),
      );
    case 'html':
      try {
        return parse(DEFAULT_CONTENT_TYPES.xml);
      } catch (error) {
        if (!(error instanceof PeciaError)) throw error;
        return parse(DEFAULT_CONTENT_TYPES.html);
      }
  }
}

export function directoryDocument(uri: string, recursive: boolean, reader: Reader): Document[] {
  const directory = (folder: string, listed: boolean): XmlElement =>
    c(
      'directory',
      { name: fileName(folder) },
      listed &&
        reader
          .list(folder)
          .map(({ name, kind, uri: child }) =>
            kind === 'file' ? c('file', { name }) : directory(child, recursive),
          ),
    );
  return reader.kindOf(uri) === 'folder'
    ? [Document.xml(directory(uri, true), { baseUri: asFolder(uri) })]
    : [];
}

/** The paths of all files below a folder, one on each line. */
export function listingDocument(uri: string, reader: Reader): Document[] {
  const files = (folder: string): string[] =>
    reader.list(folder).flatMap((entry) => (entry.kind === 'file' ? entry.uri : files(entry.uri)));
  if (reader.kindOf(uri) !== 'folder') return [];
  return [
    Document.text(
      files(uri)
        .map((file) => relativePath(uri, file))
        .sort()
        .map((path) => `${path}\n`)
        .join(''),
    ),
  ];
}

export async function zipDocument(uri: string, ordered: boolean, reader: Reader): Promise<Document[]> {
  if (reader.kindOf(uri) !== 'file') return [];
  const names: string[] = [];
  await unzip(uri, reader, (name) => {
    if (!name.endsWith('/')) names.push(name);
    return false;
  });
  const files = (ordered ? names.sort() : names).map((name) => c('file', { name }));
  return [Document.xml(c('zipfile', { name: fileName(uri) }, files), { baseUri: uri })];
}

async function readEntry(uri: string, entry: string, reader: Reader): Promise<Uint8Array> {
  const [bytes] = await unzip(uri, reader, (name) => name === entry);
  if (bytes) return bytes;
  throw new PeciaError({ code: 'err:XD0011', message: `"${fileName(uri)}" has no entry "${entry}"` });
}

async function unzip(uri: string, reader: Reader, wanted: (name: string) => boolean): Promise<Uint8Array[]> {
  const { unzipSync } = await import('fflate');
  const bytes = reader.readBytes(uri);
  try {
    return Object.values(unzipSync(bytes, { filter: ({ name }) => wanted(name) }));
  } catch {
    throw new PeciaError({
      code: 'err:XC0085',
      message: `"${fileName(uri)}" is not a ZIP archive, or is damaged`,
    });
  }
}
