import {
  defineStep,
  lexicalName,
  normalizeSpace,
  NS,
  option,
  StepFailure,
  toNodes,
  z,
} from '../../../engine/index.js';
import { ANY_SEQUENCE } from '../ports.js';

export const error = defineStep({
  name: 'error',
  namespace: NS.p,
  description: 'Fails, with the text of its documents as the message',
  inputs: { source: { contentTypes: 'text xml', sequence: true } },
  outputs: { result: { ...ANY_SEQUENCE, description: 'Never has a document' } },
  options: z.object({ code: option.qname().describe('The code of the error, for catch') }),
  run({ source }, { code }) {
    const message =
      normalizeSpace(source.map(({ text }) => text).join(' ')) || 'the pipeline raised an error';
    const named =
      code.namespace === NS.err
        ? { code: `err:${code.local}` }
        : { code: lexicalName(code), codeNamespace: code.namespace };
    throw new StepFailure({ ...named, message }, toNodes(source.map(({ tree }) => tree.children)));
  },
});
