import type { Document } from '../../model/document.js';
import { isNumeric, stringOf, toJson, truthOf, type Item, type Sequence } from '../../model/values.js';
import { clip } from '../compare/rules.js';
import { evaluateQuery } from '../documents.js';
import type { Failure, Verdict } from '../results.js';
import type { XPathClaim } from '../scenario.js';
import { failed, inDocument, NO_DOCUMENT, PASSED, show, type Evidence } from './verdict.js';

export async function judgeXPath(claim: XPathClaim, evidence: Evidence): Promise<Verdict> {
  const { documents } = evidence;
  for (const [index, document] of documents.entries()) {
    const failure = await check(claim, document, evidence);
    if (failure) return failed({ ...failure, message: inDocument(index, documents) + failure.message });
  }
  return documents.length > 0 || claim.passesIfEmpty ? PASSED : NO_DOCUMENT;
}

async function check(
  { test, equals, values }: XPathClaim,
  document: Document,
  { location, scene }: Evidence,
): Promise<Failure | undefined> {
  const evaluate = (source: string): Promise<Sequence> =>
    evaluateQuery({ ...test, source }, document, location, scene);
  const differs = (expected: string, found: Sequence): Failure => ({
    message: `expected ${clip(expected, 0, 200)}, but ${test.source} gives ${clip(print(found), 0, 200)}`,
    expected,
    actual: print(found),
  });

  const found = await evaluate(test.source);
  if (values) {
    const same =
      found.length === values.length && found.every((item, index) => hasValue(item, values[index]));
    return same
      ? undefined
      : differs(values.map((value) => JSON.stringify(value)).join(', ') || 'nothing', found);
  }
  if (equals !== undefined) {
    return truthOf(await evaluate(`(${test.source}) = (${equals})`))
      ? undefined
      : differs(print(await evaluate(equals)), found);
  }
  // Where there is no truth value, XPath itself words the error.
  if (truthOf(found) ?? truthOf(await evaluate(`boolean((${test.source}))`))) return undefined;
  return { message: `${test.source} gives ${print(found)}`, expected: test.source, actual: show([document]) };
}

/** YAML reads an unquoted 2 as a number, which must also do for the text "2". */
function hasValue(item: Item, value: string | number | boolean | undefined): boolean {
  if (item.kind === 'atomic' && isNumeric(item) && typeof value === 'number')
    return Number(item.value) === value;
  return stringOf(item) === String(value);
}

function print(value: Sequence): string {
  return value.map((item) => JSON.stringify(toJson([item]))).join(', ') || 'nothing';
}
