import {
  defineStep,
  NS,
  option,
  parseDocument,
  parseMediaType,
  serializeDocument,
  z,
} from '../../../engine/index.js';
import { failingAs } from '../errors.js';
import { ANY } from '../ports.js';
import { checkCompressionFormat } from './parameters.js';
import { gunzip } from './unpack.js';

export const uncompress = defineStep({
  name: 'uncompress',
  namespace: NS.p,
  description: 'Unpacks a gzip file',
  inputs: { source: ANY },
  outputs: { result: ANY },
  options: z.object({
    format: option.qname().optional().describe('Only gzip is supported'),
    'content-type': z.string().default('application/octet-stream').describe('How to read what it holds'),
    parameters: option.parameters().describe('Options for parsing JSON'),
  }),
  async run({ source }, { format, 'content-type': contentType, parameters }, context) {
    checkCompressionFormat(format);
    parseMediaType(contentType);
    const bytes = gunzip(serializeDocument(source), source.baseUri, 'XC0202');
    const { baseUri, properties } = source;
    const result = await failingAs('XC0201', `the content is not ${contentType}`, () =>
      parseDocument(bytes, { contentType, baseUri, parameters, warn: (problem) => context.warn(problem) }),
    );
    return { result: result.with({ properties }) };
  },
});
