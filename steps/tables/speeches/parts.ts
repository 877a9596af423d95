import {
  attributeOf,
  childElements,
  createDocument,
  createElement,
  type XmlDocument,
  type XmlElement,
} from '../../../engine/public.js';
import { tei } from '../../../tei/index.js';
import { isPrepared, type Reading } from '../reading.js';

/** The speeches of one character in one text. Between steps: `<parts><part code="…" name="…"><sp>…`. */
export interface Part {
  readonly code: string;
  readonly name: string;
  readonly speeches: readonly XmlElement[];
}

export function writeParts(parts: readonly Part[]): XmlElement {
  const elements = parts.map(({ code, name, speeches }) => createElement('part', { code, name }, speeches));
  return createElement('parts', {}, elements);
}

export function readParts(document: XmlDocument): Part[] {
  return childElements(document, 'parts')
    .flatMap((parts) => childElements(parts, 'part'))
    .map((part) => ({
      code: attributeOf(part, 'code') ?? '',
      name: attributeOf(part, 'name') ?? '',
      speeches: childElements(part),
    }));
}

/** The speeches of a part as prepared TEI. Those that were extracted as written are read without their play. */
export function preparedSpeeches({ speeches }: Part, reading: Reading): readonly XmlElement[] {
  if (speeches.every(isPrepared)) return speeches;
  const prepared = reading.text(createDocument(tei('div', {}, speeches)));
  return childElements(prepared).flatMap((div) => childElements(div, 'sp'));
}

/** Joins the parts that have the same code and name, at the place of the first. */
export function joinParts(parts: readonly Part[]): Part[] {
  const joined = new Map<string, Part & { speeches: XmlElement[] }>();
  for (const { code, name, speeches } of parts) {
    const key = `${code}\t${name}`;
    const part = joined.get(key) ?? { code, name, speeches: [] };
    for (const sp of speeches) part.speeches.push(sp);
    joined.set(key, part);
  }
  return [...joined.values()];
}
