import { defineStep, LEGACY_NS, option, serializeDocument } from '../../engine/index.js';
import { ANY } from '../xproc/ports.js';
import { resultDocument } from '../xproc/vocabulary.js';
import { RECEIPT } from './ports.js';
import { serializationFrom, serializationOptions } from './serialization.js';

export const store = defineStep({
  name: 'store',
  namespace: LEGACY_NS.p1,
  description: 'Writes a document to a file',
  inputs: { source: ANY },
  outputs: { result: { ...RECEIPT, description: 'A c:result with the URI of the file' } },
  options: serializationOptions.extend({ href: option.path().describe('The file to write') }),
  run({ source }, options, context) {
    const plain = source.with({ properties: undefined });
    context.write(options.href, serializeDocument(plain, serializationFrom(options)));
    return { result: resultDocument(options.href) };
  },
});
