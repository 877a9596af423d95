import { defineStep, Document, kindOfContentType, NS, z } from '../../../engine/index.js';
import { stepError } from '../errors.js';

export const textJoin = defineStep({
  name: 'text-join',
  namespace: NS.p,
  description: 'Joins texts into one',
  inputs: { source: 'text*' },
  outputs: { result: 'text' },
  options: z.object({
    separator: z.string().optional().describe('What to put between them'),
    prefix: z.string().optional().describe('What to start with'),
    suffix: z.string().optional().describe('What to end with'),
    'override-content-type': z
      .string()
      .optional()
      .describe('The content type of the result; by default text/plain'),
  }),
  run({ source }, { separator = '', prefix = '', suffix = '', 'override-content-type': contentType }) {
    if (contentType !== undefined && kindOfContentType(contentType) !== 'text') {
      throw stepError('XC0001', `${contentType} is not a text type`, {
        help: 'join as text, then use cast-content-type',
      });
    }
    return { result: Document.text(prefix + source.join(separator) + suffix, { contentType }) };
  },
});
