import { PeciaError, throwProblems } from '../../diagnostics/problem.js';
import { NS } from '../../xml/names.js';
import { resolveSources, rootNamespace } from '../documents.js';
import { attempt } from '../outcome.js';
import type { Verdict } from '../results.js';
import type { ValidateClaim } from '../scenario.js';
import { openSession } from '../suite.js';
import { failed, inDocument, NO_DOCUMENT, PASSED, show, type Evidence } from './verdict.js';

const GRAMMARS_BY_NAMESPACE = new Map([
  [NS.xs, 'xml-schema'],
  ['http://purl.oclc.org/dsdl/schematron', 'schematron'],
]);

/** The errors by which the validation steps say that a document is invalid, as opposed to the schema. */
const INVALID = ['err:XC0155', 'err:XC0156', 'err:XC0054'];

export async function judgeValidity(
  claim: ValidateClaim,
  { documents, scene, suite }: Evidence,
): Promise<Verdict> {
  const [schema, ...others] = await resolveSources(claim.documents, scene);
  if (!schema || others.length > 0) {
    throw new PeciaError({ code: 'invalid-spec', message: 'validation needs exactly one schema' });
  }
  const grammar = claim.grammar ?? GRAMMARS_BY_NAMESPACE.get(rootNamespace(schema)) ?? 'relax-ng';
  for (const [index, document] of documents.entries()) {
    const session = openSession(suite);
    const step = await session.find({ name: `p:validate-with-${grammar}` });
    const { errors } = await attempt(
      session,
      step,
      new Map(Object.entries({ source: [document], schema: [schema] })),
    );
    if (errors.some(({ code }) => INVALID.includes(code))) {
      const message = `${inDocument(index, documents)}the schema finds faults`;
      return failed({ message, problems: errors, actual: show([document]) });
    }
    throwProblems(errors);
  }
  return documents.length > 0 || claim.passesIfEmpty ? PASSED : NO_DOCUMENT;
}
