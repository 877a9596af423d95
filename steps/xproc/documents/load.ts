import {
  defineStep,
  NO_NAMESPACES,
  NS,
  option,
  parseMediaType,
  stringOf,
  withPropertyMap,
  z,
} from '../../../engine/index.js';
import { parseText } from '../casting/parse-text.js';
import { stepError } from '../errors.js';
import { ANY } from '../ports.js';

export const load = defineStep({
  name: 'load',
  namespace: NS.p,
  description: 'Reads a file as a document',
  outputs: { result: ANY },
  options: z.object({
    href: option.path().describe('The file; with --network, also a web address'),
    'content-type': z.string().optional().describe('How to read it, if not as its name suggests'),
    parameters: option.parameters().describe('dtd-validate for XML; the options of parse-json() for JSON'),
    'document-properties': option.parameters().describe('Properties to give the document'),
  }),
  async run(_, { href, parameters, 'content-type': given, 'document-properties': properties }, context) {
    const declared = properties.get('content-type')?.map(stringOf).join(' ');
    if (
      given !== undefined &&
      declared !== undefined &&
      parseMediaType(given).essence !== parseMediaType(declared).essence
    ) {
      throw stepError('XD0062', `the content type is given both as ${given} and as ${declared}`);
    }
    const document = await context.load(href, { contentType: given ?? declared, parameters });
    const fallsBack = document.kind === 'json' && parameters.has('fallback');
    const result = fallsBack
      ? await parseText(context, (await context.load(href, { contentType: 'text/plain' })).text, {
          contentType: document.contentType,
          baseUri: document.baseUri,
          parameters,
        })
      : document;
    return { result: withPropertyMap(result, properties, NO_NAMESPACES) };
  },
});
