import {
  defineStep,
  NS,
  option,
  propertiesOption,
  statedContentType,
  withPropertyMap,
  z,
} from '../../../engine/index.js';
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
    'document-properties': propertiesOption('map(xs:QName, item()*)?').describe(
      'Properties to give the document',
    ),
  }),
  async run(_, { href, parameters, 'content-type': given, 'document-properties': properties }, context) {
    const document = await context.load(href, {
      contentType: statedContentType(given, properties),
      parameters,
    });
    return { result: withPropertyMap(document, properties) };
  },
});
