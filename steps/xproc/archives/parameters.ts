import {
  expandedName,
  lexicalName,
  stringOf,
  suggestFrom,
  type QName,
  type Sequence,
} from '../../../engine/index.js';
import { stepError } from '../errors.js';

export const COMPRESSION_LEVELS = { smallest: 9, fastest: 1, default: 6, huffman: 1, none: 0 } as const;

export type CompressionLevel = keyof typeof COMPRESSION_LEVELS;

export const COMPRESSION_LEVEL_NAMES = Object.keys(COMPRESSION_LEVELS) as readonly CompressionLevel[];

export const COMPRESSION_METHODS = ['deflated', 'none'] as const;

/** An entry of a `parameters` option that has a fixed set of values. */
export function choiceParameter<Choice extends string>(
  parameters: ReadonlyMap<string, Sequence>,
  name: string,
  choices: readonly Choice[],
): Choice | undefined {
  const given = parameters.get(name);
  if (!given?.length) return undefined;
  const value = given.map(stringOf).join(' ');
  const choice = choices.find((each) => each === value);
  if (choice) return choice;
  throw stepError('XC0079', `the parameter "${name}" cannot be "${value}"`, {
    help: suggestFrom(value, choices),
  });
}

export function checkCompressionFormat(format: QName | undefined): void {
  if (format && expandedName(format) !== 'gzip') {
    throw stepError('XC0202', `the compression format "${lexicalName(format)}" is not supported`, {
      help: 'use gzip',
    });
  }
}

export function checkArchiveFormat(format: QName | undefined): void {
  if (format && expandedName(format) !== 'zip') {
    throw stepError('XC0085', `the archive format "${lexicalName(format)}" is not supported`, {
      help: 'use zip',
    });
  }
}
