import { createDocument } from '../../xml/build.js';
import { serializeXml } from '../../xml/serialize.js';
import type { XmlContent, XmlElement } from '../../xml/tree.js';

/** Children on lines of their own, so that a report can be read as it is. */
export function onLines(children: readonly (XmlElement | undefined | false)[]): XmlContent {
  const present = children.filter(Boolean);
  return present.length > 0 && [present.map((child) => ['\n', child]), '\n'];
}

/** A report as an XML file. A result may hold characters that XML cannot, and they become U+FFFD. */
export function xmlFile(root: XmlElement): string {
  const text = serializeXml(createDocument(root)).replace(
    /[^\t\n\r -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu,
    '\uFFFD',
  );
  return `<?xml version="1.0" encoding="UTF-8"?>\n${text}\n`;
}
