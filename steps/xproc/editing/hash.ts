import { createHash } from 'node:crypto';
import { crc32 } from 'node:zlib';
import { defineStep, expandedName, NS, option, suggestFrom, z } from '../../../engine/index.js';
import { stepError } from '../errors.js';
import { MARKUP, MARKUP_OR_TEXT } from '../ports.js';
import { replaceMatches } from './edit.js';

/** The versions of each algorithm, the default first. */
const VERSIONS = new Map([
  ['crc', ['32']],
  ['md', ['5']],
  ['sha', ['1', '224', '256', '384', '512']],
]);

export const hash = defineStep({
  name: 'hash',
  namespace: NS.p,
  description: 'Puts the hash of a string in the place of the matching nodes',
  inputs: { source: MARKUP },
  outputs: { result: MARKUP_OR_TEXT },
  options: z.object({
    value: z.string().describe('The string to hash'),
    algorithm: option.qname().describe('crc, md or sha'),
    version: z.string().optional().describe('For sha: 1 (the default), 224, 256, 384 or 512'),
    match: option.expression('/*/node()').describe('The pattern of the nodes'),
    parameters: option.parameters().describe('Not used by these algorithms'),
  }),
  async run({ source }, { value, algorithm, version, match }, context) {
    const text = digest(value, expandedName(algorithm), version);
    return { result: await replaceMatches(context, match, source, text) };
  },
});

function digest(value: string, algorithm: string, wanted: string | undefined): string {
  const versions = VERSIONS.get(algorithm);
  if (!versions) {
    throw stepError('XC0036', `the hash algorithm "${algorithm}" is not known`, {
      help: suggestFrom(algorithm, VERSIONS.keys()),
    });
  }
  const version = wanted ?? versions[0] ?? '';
  if (!versions.includes(version)) {
    throw stepError('XC0036', `${algorithm} has no version "${version}"`, {
      help: `choose from: ${versions.join(', ')}`,
    });
  }
  if (algorithm === 'crc') return crc32(value).toString(16).padStart(8, '0');
  return createHash(algorithm + version)
    .update(value)
    .digest('hex');
}
