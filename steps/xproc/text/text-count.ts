import { defineStep, NS } from '../../../engine/index.js';
import { XML } from '../ports.js';
import { resultDocument } from '../vocabulary.js';
import { linesOf } from './lines.js';

export const textCount = defineStep({
  name: 'text-count',
  namespace: NS.p,
  description: 'Counts the lines of a text, and gives the number in a c:result',
  inputs: { source: 'text' },
  outputs: { result: XML },
  run: ({ source }) => ({ result: resultDocument(linesOf(source).length) }),
});
