import { defineStep, Document, entriesOfMap, NS, option, z } from '../../../engine/index.js';
import { joinStrings } from '../xpath.js';

export const wwwFormUrlencode = defineStep({
  name: 'www-form-urlencode',
  namespace: NS.p,
  description: 'Turns names and values into the query string of a web form',
  outputs: { result: { contentTypes: 'text/plain' } },
  options: z.object({
    parameters: option
      .value('map(xs:string, xs:anyAtomicType+)')
      .describe('One or more values for each name'),
  }),
  run(_, { parameters }) {
    const pairs = [...entriesOfMap(parameters)].flatMap(([name, values]) =>
      values.map((value): [string, string] => [name, joinStrings([value])]),
    );
    return { result: Document.text(new URLSearchParams(pairs).toString()) };
  },
});
