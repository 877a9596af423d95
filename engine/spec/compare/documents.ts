import type { Document } from '../../model/document.js';
import { compareJson } from './json.js';
import { compareLists } from './lists.js';
import { outline } from './outline.js';
import { firstDifference, type Difference, type Rules } from './rules.js';
import { compareText } from './text.js';
import { compareXml } from './xml.js';

/** The first difference between two sequences of documents. */
export function compareDocuments(
  expected: readonly Document[],
  actual: readonly Document[],
  rules: Rules,
): Difference | undefined {
  const print = (document: Document): string => {
    if (isTree(document)) return outline(document.tree, rules);
    if (document.kind === 'json') return JSON.stringify(document.json, undefined, 2);
    return document.kind === 'text' ? document.text : `${document.bytes.length} bytes`;
  };
  const inSequence = (message: string): Difference => ({
    path: '',
    message,
    excerpts: () => [expected.map(print).join('\n'), actual.map(print).join('\n')],
  });
  if (expected.length !== actual.length) {
    return inSequence(`expected ${countOf(expected.length)}, found ${actual.length || 'none'}`);
  }
  const mismatch = compareLists(expected, actual, {
    equal: (a, b) => !compareDocument(a, b, rules),
    key: print,
    isWildcard: () => false,
    ignoreOrder: rules.ignoreOrder,
  });
  if (!mismatch?.expected) return undefined;
  if (!mismatch.actual) {
    return inSequence(`nothing matches expected document ${expected.indexOf(mismatch.expected) + 1}`);
  }
  const difference = compareDocument(mismatch.expected, mismatch.actual, rules);
  if (!difference || actual.length === 1) return difference;
  const path = [`document ${actual.indexOf(mismatch.actual) + 1}`, difference.path]
    .filter(Boolean)
    .join(', ');
  return { ...difference, path };
}

function countOf(documents: number): string {
  return `${documents || 'no'} document${documents === 1 ? '' : 's'}`;
}

function isTree({ kind }: Document): boolean {
  return kind === 'xml' || kind === 'html';
}

function compareDocument(expected: Document, actual: Document, rules: Rules): Difference | undefined {
  const whole = (path: string, message: string): Difference => ({ path, message, excerpts: () => ['', ''] });
  if (isTree(expected) && isTree(actual)) return compareXml(expected.tree, actual.tree, rules);
  if (expected.kind !== actual.kind) {
    return whole('', `expected ${expected.contentType}, found ${actual.contentType}`);
  }
  if (expected.kind === 'text') return compareText(expected.text, actual.text, rules);
  if (expected.kind === 'json') return compareJson(expected.json, actual.json, rules);
  const [wanted = '', found = ''] = [expected, actual].map(({ bytes }) =>
    Buffer.from(bytes).toString('latin1'),
  );
  return wanted === found
    ? undefined
    : whole(`byte ${firstDifference(wanted, found) + 1}`, 'the bytes differ');
}

export function describeRange(min: number | undefined, max: number | undefined): string {
  if (max === undefined) return `at least ${countOf(min ?? 0)}`;
  if (min === max || max === 0) return countOf(max);
  return min === undefined ? `at most ${countOf(max)}` : `${min} to ${countOf(max)}`;
}
