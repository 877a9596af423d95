import {
  createElement,
  defineStep,
  Document,
  NS,
  option,
  qname,
  serializeDocument,
  z,
} from '../../engine/index.js';

export const store = defineStep({
  name: 'store',
  namespace: NS.p,
  description: 'Writes a document to a file and passes it on',
  inputs: { source: { contentTypes: 'any' } },
  outputs: { result: { contentTypes: 'any' }, 'result-uri': { contentTypes: 'application/xml' } },
  options: z.object({
    href: option.path().describe('The file to write'),
    serialization: option.parameters().describe('Serialization parameters, such as indent'),
  }),
  run({ source }, { href, serialization }, context) {
    context.write(href, serializeDocument(source, serialization));
    return { result: source, 'result-uri': Document.xml(createElement(qname('c:result', NS.c), [], href)) };
  },
});
