import { isNumeric, stringOf, type Item, type JsonValue, type MapItem, type Sequence } from '../values.js';
import { expander, unmapped, type Escape } from './characters.js';
import { serializationError } from './errors.js';
import type { Settings } from './settings.js';
import { treeOf, writeTree } from './write-tree.js';

/** The JSON output method (Serialization 3.1, section 9). */
export function writeJson(value: Sequence, settings: Settings): string {
  const escape = expander(settings, escapeString, unicodeEscape);
  const quote: Escape = (text) => `"${escape(text)}"`;
  const nodeSettings = {
    ...unmapped(settings),
    method: settings.jsonNodeOutputMethod,
    omitXmlDeclaration: true,
    indent: false,
  };
  const [step, colon] = settings.indent ? ['  ', ': '] : ['', ':'];

  const write = ([item, ...more]: Sequence, margin: string): string => {
    if (more.length > 0) {
      throw serializationError(
        'SERE0023',
        'JSON cannot hold a sequence of several items',
        'put them into an array',
      );
    }
    if (!item) return 'null';
    const inner = margin + step;
    const list = (members: string[]): string =>
      members.length === 0 ? '' : inner + members.join(`,${inner}`) + margin;
    if (item.kind === 'array') return `[${list(item.members.map((member) => write(member, inner)))}]`;
    if (item.kind === 'map') {
      if (!settings.allowDuplicateNames) checkNames(item);
      return `{${list(item.entries.map(([key, entry]) => quote(stringOf(key) ?? '') + colon + write(entry, inner)))}}`;
    }
    if (item.kind === 'node') return quote(writeTree(treeOf([item]), nodeSettings));
    return literalOf(item) ?? quote(stringOf(item) ?? '');
  };
  return settings.indent ? `${write(value, '\n')}\n` : write(value, '');
}

/** The same as `writeJson`, several times faster, for plain data whose characters need no expansion. */
export function writePlainJson(json: JsonValue, { indent }: Settings): string {
  return escapeMore(indent ? `${JSON.stringify(json, undefined, 2)}\n` : JSON.stringify(json));
}

function literalOf(item: Item): string | undefined {
  if (item.kind === 'function') throw serializationError('SERE0021', 'JSON cannot hold a function');
  if (item.kind !== 'atomic') return undefined;
  if (!isNumeric(item)) return item.type === 'boolean' ? item.value : undefined;
  if (!Number.isFinite(Number(item.value)))
    throw serializationError('SERE0020', `JSON cannot hold the number ${item.value}`);
  // XPath writes a million as 1.0E6 if it is a double, which every number read from JSON is.
  return item.type === 'double' ? String(Number(item.value)) : item.value;
}

function checkNames({ entries }: MapItem): void {
  const names = new Set<string | undefined>();
  for (const [key] of entries) {
    const name = stringOf(key);
    if (names.has(name))
      throw serializationError('SERE0022', `two keys of a map would both be written "${name ?? ''}"`);
    names.add(name);
  }
}

function escapeString(text: string): string {
  return escapeMore(JSON.stringify(text).slice(1, -1));
}

/** What the specification escapes beyond `JSON.stringify`. */
function escapeMore(json: string): string {
  return json.replaceAll('/', '\\/').replace(/[\x7F-\x9F]/g, unicodeEscape);
}

function unicodeEscape(character: string): string {
  return character.replace(
    /./gs,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`,
  );
}
