import { defineStep, Document, NS, option, z } from '../../../engine/index.js';
import { ANY, XML } from '../ports.js';
import { checkEncoding, encodeData } from './c-data.js';

export const encode = defineStep({
  name: 'encode',
  namespace: NS.p,
  description: 'Turns a document into a c:data element with its bytes in base64',
  inputs: { source: ANY },
  outputs: { result: XML },
  options: z.object({
    encoding: z.string().default('base64').describe('Only base64 is supported'),
    serialization: option.parameters().describe('Serialization parameters, such as indent'),
  }),
  run({ source }, { encoding, serialization }) {
    checkEncoding(encoding);
    return { result: Document.xml(encodeData(source, serialization)) };
  },
});
