// Compiles the bundled stylesheets into dist/, so that an installed package compiles nothing on first use.
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { PeciaError } from '../engine/diagnostics/problem.js';
import { Document } from '../engine/model/document.js';
import { encodePath, resolveUri } from '../engine/model/uri.js';
import type { ModuleReader } from '../engine/saxon/xslt/modules.js';
import { BUNDLED_FOLDER, Store } from '../engine/saxon/xslt/store.js';
import { loadStylesheet } from '../engine/saxon/xslt/stylesheet.js';
import { parseXml } from '../engine/xml/parse.js';

const FOLDER = resolveUri('pecia:stylesheets/');

/** Marks a stylesheet that pipelines run by itself, although another one imports it. */
const ENTRY_MARK = /<\?pecia\s+entry\s*\?>/;
const LINK = /<xsl:(?:import|include)\s[^>]*href="([^"]+)"/g;

const reader: ModuleReader = {
  readBytes: (uri) => readFileSync(new URL(uri)),
  kindOf: (uri) => (existsSync(new URL(uri)) ? 'file' : undefined),
};

const names = existsSync(new URL(FOLDER))
  ? readdirSync(new URL(FOLDER), { recursive: true, encoding: 'utf8' })
  : [];
const uris = names
  .filter((name) => /\.xslt?$/.test(name))
  .map((name) => resolveUri(encodePath(name), FOLDER));
const texts = new Map(uris.sort().map((uri) => [uri, readFileSync(new URL(uri), 'utf8')]));
const linked = new Set(
  [...texts].flatMap(([uri, text]) => [...text.matchAll(LINK)].map(([, href = '']) => resolveUri(href, uri))),
);

const store = new Store(BUNDLED_FOLDER);
for (const [uri, text] of texts) {
  if (linked.has(uri) && !ENTRY_MARK.test(text)) continue;
  const body = { file: uri, read: () => ({ tree: parseXml(text, { uri }) }) };
  try {
    await loadStylesheet(
      new Document(body, { contentType: 'application/xml', baseUri: uri }),
      () => undefined,
      reader,
      store,
    );
  } catch (error) {
    if (!(error instanceof PeciaError)) throw error;
    const { location, message } = error.problem;
    console.error(`${fileURLToPath(location?.uri ?? uri)}:${location?.line ?? 1}: ${message}`);
    process.exitCode = 1;
  }
}

for (const name of existsSync(BUNDLED_FOLDER) ? readdirSync(BUNDLED_FOLDER) : []) {
  if (!store.used.has(name)) rmSync(join(BUNDLED_FOLDER, name));
}
