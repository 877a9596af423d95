import { expect } from 'chai';
import { serializeXml } from 'pecia';

/** The documents of a port, as XML or text. It fails with the diagnostics if the run did. */
export function resultOf(run, port = 'result') {
  expect(run.ok, JSON.stringify(run.diagnostics, undefined, 1)).to.equal(true);
  return run.outputs[port].map((document) => {
    if (document.kind === 'json') return document.json;
    return document.kind === 'text' ? document.text : serializeXml(document.tree);
  });
}

/** The diagnostics of a run in short: `code line: message (help)`. */
export function complaintsOf({ diagnostics }) {
  return diagnostics
    .filter(({ severity }) => severity !== 'info')
    .map(({ code, location, step, message, help }) => {
      const line = (location ?? step?.location)?.line;
      return `${code}${line ? ` ${line}` : ''}: ${message}${help ? ` (${help})` : ''}`;
    });
}
