import { expandNames, fromJson, option, z, type Sequence } from '../../engine/index.js';

const text = (description: string): z.ZodOptional<z.ZodString> => z.string().optional().describe(description);
const flag = (description: string): z.ZodOptional<z.ZodBoolean> =>
  z.boolean().optional().describe(description);

/** In XProc 1.0 each serialization parameter is an option of its own. */
export const serializationOptions = z.object({
  method: z.string().default('xml').describe('xml, xhtml, html or text'),
  indent: z.boolean().default(false).describe('Whether to indent'),
  'omit-xml-declaration': z.boolean().default(true).describe('Whether to leave out the XML declaration'),
  'cdata-section-elements': option.expression().optional().describe('The elements to write as CDATA'),
  'byte-order-mark': flag('Whether to start with a byte order mark'),
  'escape-uri-attributes': z.boolean().default(false).describe('Whether to escape the URIs in HTML'),
  'include-content-type': flag('Whether to add a meta element to HTML'),
  'undeclare-prefixes': flag('Whether to undeclare prefixes, in XML 1.1'),
  'doctype-public': text('The public identifier of the document type'),
  'doctype-system': text('The system identifier of the document type'),
  encoding: text('The character encoding'),
  'media-type': text('The media type'),
  'normalization-form': text('The Unicode normalization form'),
  standalone: text('true, false or omit'),
  version: text('The version of XML or HTML'),
});

/** The serialization parameters among the options of a step. */
export function serializationFrom(options: z.output<typeof serializationOptions>): Map<string, Sequence> {
  const parameters = new Map<string, Sequence>();
  for (const name of serializationOptions.keyof().options) {
    const value = options[name];
    const plain = typeof value === 'object' ? expandNames(value.source, value.namespaces) : value;
    if (plain !== undefined) parameters.set(name, fromJson(plain));
  }
  // Pipelines write version="1.0" whatever the method, and there is no such HTML.
  if (options.method === 'html' && Number(options.version) === 1) parameters.delete('version');
  // Both can only be written in a declaration.
  if (/^(true|false|yes|no)$/.test(options.standalone ?? '') || options.version === '1.1') {
    parameters.delete('omit-xml-declaration');
  }
  return parameters;
}
