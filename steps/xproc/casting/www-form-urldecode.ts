import { atomic, defineStep, Document, NS, z, type Item } from '../../../engine/index.js';
import { stepError } from '../errors.js';

export const wwwFormUrldecode = defineStep({
  name: 'www-form-urldecode',
  namespace: NS.p,
  description: 'Turns the query string of a web form into a JSON object',
  outputs: { result: { contentTypes: 'application/json' } },
  options: z.object({ value: z.string().describe('The string, such as q=faust&page=2') }),
  run(_, { value }) {
    const fields = new Map<string, Item[]>();
    for (const pair of value.split('&').filter((field) => field !== '')) {
      const [name, text] = decodePair(pair);
      const values = fields.get(name) ?? [];
      values.push(atomic('string', text));
      fields.set(name, values);
    }
    const entries = [...fields].map(([name, values]) => [atomic('string', name), values] as const);
    return { result: Document.value([{ kind: 'map', entries }]) };
  },
});

function decodePair(pair: string): [name: string, value: string] {
  const [name = '', ...value] = pair.replaceAll('+', ' ').split('=');
  try {
    return [decodeURIComponent(name), decodeURIComponent(value.join('='))];
  } catch {
    throw stepError('XC0037', `"${pair}" holds a % that does not start the escape of a character`, {
      help: 'write a percent sign as %25',
    });
  }
}
