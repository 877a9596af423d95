import { gzipSync } from 'fflate';
import {
  defineStep,
  Document,
  NS,
  option,
  recastProperties,
  serializeDocument,
  z,
} from '../../../engine/index.js';
import { ANY } from '../ports.js';
import {
  checkCompressionFormat,
  choiceParameter,
  COMPRESSION_LEVEL_NAMES,
  COMPRESSION_LEVELS,
} from './parameters.js';

export const compress = defineStep({
  name: 'compress',
  namespace: NS.p,
  description: 'Compresses a document with gzip; the same content gives the same bytes',
  inputs: { source: ANY },
  outputs: { result: ANY },
  options: z.object({
    format: option.qname().optional().describe('Only gzip is supported'),
    serialization: option.parameters().describe('Serialization parameters, such as indent'),
    parameters: option.parameters().describe('level: smallest, fastest, default or none'),
  }),
  run({ source }, { format, serialization, parameters }) {
    checkCompressionFormat(format);
    const level =
      COMPRESSION_LEVELS[choiceParameter(parameters, 'level', COMPRESSION_LEVEL_NAMES) ?? 'default'];
    const bytes = gzipSync(serializeDocument(source, serialization), { level, mtime: 0 });
    return { result: Document.binary(bytes, recastProperties(source, 'application/gzip')) };
  },
});
