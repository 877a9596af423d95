import type * as Model from '../model/pipeline.js';
import { expandedName, lexicalName } from '../xml/names.js';
import { report, type Scope } from './scope.js';
import { isEmpty, outputsOfSubpipeline, primaryOf } from './signature.js';

// Checks that the branches of a `choose` or a `try` fit together.

export function checkAlternatives(alternatives: readonly Model.Subpipeline[], scope: Scope): void {
  const primaries = alternatives.map((each) => primaryOf(outputsOfSubpipeline(each))?.port);
  const odd = alternatives[primaries.findIndex((port) => port !== primaries[0])];
  if (!odd || alternatives.some(isEmpty)) return;
  report(scope, {
    code: 'err:XS0102',
    message: 'this branch does not have the same primary output as the first',
    location: odd.location,
    help: 'let every branch end with a result, or none; "sink" discards one',
  });
}

export function checkFinally(step: Model.Try, last: Model.Subpipeline, scope: Scope): void {
  const { location } = last;
  const outputs = outputsOfSubpipeline(last);
  const taken = [step, ...step.catches].flatMap(outputsOfSubpipeline).map(({ port }) => port);
  if (primaryOf(outputs)) {
    const help = 'end it with "sink"';
    report(scope, { code: 'err:XS0112', message: '"finally" cannot have a primary output', location, help });
  } else if (outputs.some(({ port }) => taken.includes(port))) {
    report(scope, {
      code: 'err:XS0072',
      message: '"finally" has an output that another branch has too',
      location,
    });
  }
}

export function checkCatches({ catches }: Model.Try, scope: Scope): void {
  const caught = new Set<string>();
  for (const [index, { codes, location }] of catches.entries()) {
    const fail = (message: string): void => report(scope, { code: 'err:XS0064', message, location });
    if (!codes && index < catches.length - 1) fail('only the last "catch" can do without a code');
    for (const code of codes ?? []) {
      if (caught.has(expandedName(code))) fail(`the error ${lexicalName(code)} is caught twice`);
      caught.add(expandedName(code));
    }
  }
}
