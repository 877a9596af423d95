import {
  atomic,
  Document,
  fromJson,
  parseDocument,
  type ParseDocumentOptions,
  type StepContext,
} from '../../../engine/index.js';
import { failingAs } from '../errors.js';
import { callXPath } from '../xpath.js';

/** Parses text as a document. The `fallback` of JSON is an XPath function, so only XPath can apply it. */
export async function parseText(
  context: StepContext,
  text: string,
  options: ParseDocumentOptions,
): Promise<Document> {
  const document = parseDocument(text, options);
  const { parameters } = options;
  if (document.kind !== 'json' || !parameters?.has('fallback')) return document;
  const entries = [...parameters].map(([name, value]) => [atomic('string', name), value] as const);
  const variables = { text: fromJson(text), options: [{ kind: 'map', entries } as const] };
  const value = await failingAs('XD0059', 'the JSON parameter "fallback" failed', () =>
    callXPath(context, 'parse-json($text, $options)', variables),
  );
  return Document.value(value, document);
}
