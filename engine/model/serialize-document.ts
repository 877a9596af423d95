import { PeciaError } from '../diagnostics/problem.js';
import { parseMediaType } from './content-type.js';
import type { Document } from './document.js';
import { inImpliedType } from './implied-type.js';
import { writeAdaptive } from './serialization/adaptive-writer.js';
import { writeJson, writePlainJson } from './serialization/json-writer.js';
import { readSettings, type Method, type Settings } from './serialization/settings.js';
import { treeOf, writeTree } from './serialization/write-tree.js';
import { entriesOfMap, type Sequence } from './values.js';

/** Serialization parameters by expanded name. */
type Parameters = ReadonlyMap<string, Sequence>;

/**
 * The bytes of a document as a file, by XSLT and XQuery Serialization 3.1. The method follows from the content
 * type unless a parameter names it. The document's own `serialization` property overrules `parameters`.
 */
export function serializeDocument(document: Document, parameters?: Parameters): Uint8Array {
  if (document.kind === 'binary') return document.bytes;
  const settings = settingsOf(document, parameters);
  const { encoding, byteOrderMark } = settings;
  const text = writeDocument(document, settings);
  return encoding.encode(byteOrderMark && encoding.unicode ? `\uFEFF${text}` : text);
}

/** Like `serializeDocument`, but stops before the text is encoded. Not for binary documents. */
export function serializeToString(document: Document, parameters?: Parameters): string {
  return writeDocument(document, settingsOf(document, parameters));
}

/** Any XPath value as text; by default with the adaptive method. */
export function serializeValue(value: Sequence, parameters: Parameters = new Map()): string {
  return writeValue(value, readSettings(parameters, 'adaptive'));
}

/** The parameters that apply to a document: the given ones, overruled by its `serialization` property. */
export function serializationOf(document: Document, parameters: Parameters = new Map()): Parameters {
  const [own] = document.properties.get('serialization') ?? [];
  if (!own) return parameters;
  if (own.kind !== 'map') {
    const location = { uri: document.baseUri };
    throw new PeciaError({
      code: 'err:XD0070',
      message: 'the property "serialization" must be a map',
      location,
    });
  }
  return new Map([...parameters, ...entriesOfMap([own])]);
}

function settingsOf(document: Document, parameters: Parameters | undefined): Settings {
  return readSettings(serializationOf(document, parameters), defaultMethod(inImpliedType(document)));
}

function defaultMethod({ kind, contentType }: Document): Method {
  if (kind === 'html') return parseMediaType(contentType).essence === 'text/html' ? 'html' : 'xhtml';
  return kind === 'binary' ? 'text' : kind;
}

function writeDocument(document: Document, settings: Settings): string {
  const { method, encoding, characterMap, normalizationForm } = settings;
  if (document.kind !== 'json') {
    return method === 'json' || method === 'adaptive'
      ? writeValue(document.value, settings)
      : writeTree(document.tree, settings);
  }
  const content = document.body.read();
  const plain =
    method === 'json' && encoding.unicode && characterMap.size === 0 && normalizationForm === 'none';
  return plain && 'json' in content
    ? writePlainJson(content.json, settings)
    : writeValue(document.value, settings);
}

function writeValue(value: Sequence, settings: Settings): string {
  if (settings.method === 'json') return writeJson(value, settings);
  if (settings.method === 'adaptive') return writeAdaptive(value, settings);
  return writeTree(treeOf(value, settings.itemSeparator), settings);
}
