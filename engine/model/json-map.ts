// A document's properties are hashed and sent to workers far more often than XPath looks into them. As JSON text,
// a map is a tenth of the size, so one that came as JSON stays that until its entries are wanted.
import { fromJson, type Item, type JsonValue, type MapItem, type Sequence } from './values.js';

const texts = new WeakMap<Item, string>();

/** The same value as `fromJson` gives. */
export function fromJsonLazily(json: JsonValue): Sequence {
  const text = typeof json === 'object' && !Array.isArray(json) ? JSON.stringify(json) : undefined;
  // JSON writes null for a number that it cannot hold.
  return text === undefined || text.includes('null') ? fromJson(json) : [mapOfJsonText(text)];
}

export function mapOfJsonText(text: string): MapItem {
  let entries: MapItem['entries'] | undefined;
  const map: MapItem = {
    kind: 'map',
    get entries() {
      return (entries ??= (fromJson(JSON.parse(text) as JsonValue)[0] as MapItem).entries);
    },
  };
  texts.set(map, text);
  return map;
}

/** Undefined for an item that was made otherwise. */
export function jsonTextOf(item: Item | undefined): string | undefined {
  return item && texts.get(item);
}
