// Associating Schemas with XML documents 1.0: how editors such as Oxygen find a document's schema.
import { attributeOf, parseXml, resolveUri, rootElement, type XmlDocument } from '../../engine/index.js';

export interface Association {
  readonly uri: string;
  /** The namespace of the schema language. That of Schematron picks the rules out of any other schema. */
  readonly language?: string;
  readonly phase?: string;
}

export function associatedSchemas(document: XmlDocument): Association[] {
  return document.children.flatMap((node) => {
    if (node.kind !== 'instruction' || node.target !== 'xml-model') return [];
    const model = rootElement(parseXml(`<xml-model ${node.value}/>`, { uri: document.baseUri }));
    const href = model && attributeOf(model, 'href');
    if (!href || attributeOf(model, 'group')) return [];
    return {
      uri: resolveUri(href, document.baseUri),
      language: attributeOf(model, 'schematypens'),
      phase: attributeOf(model, 'phase'),
    };
  });
}
