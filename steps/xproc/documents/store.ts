import { defineStep, NS, option, serializeDocument, z } from '../../../engine/index.js';
import { checkScheme } from '../errors.js';
import { ANY, XML } from '../ports.js';
import { resultDocument } from '../vocabulary.js';

export const store = defineStep({
  name: 'store',
  namespace: NS.p,
  description: 'Writes a document to a file and passes it on',
  inputs: { source: ANY },
  outputs: { result: ANY, 'result-uri': { ...XML, description: 'A c:result with the URI of the file' } },
  options: z.object({
    href: option.path().describe('The file to write'),
    serialization: option.parameters().describe('Serialization parameters, such as indent'),
  }),
  run({ source }, { href, serialization }, context) {
    checkScheme(href, 'XC0050');
    context.write(href, source.kind === 'binary' ? source : serializeDocument(source, serialization));
    return { result: source, 'result-uri': resultDocument(href) };
  },
});
