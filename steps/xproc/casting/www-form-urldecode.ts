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
    for (const pair of value === '' ? [] : value.split('&')) {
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
  const help = 'write name=value, with & between pairs and %XX for the UTF-8 bytes of other characters';
  const wrong = stepError('XC0037', `"${pair}" is not a field of a form`, { help });
  const [, name, value = ''] = /^([^=]+)=(.*)$/s.exec(pair.replaceAll('+', ' ')) ?? [];
  if (name === undefined) throw wrong;
  try {
    return [decodeURIComponent(name), decodeURIComponent(value)];
  } catch {
    throw wrong;
  }
}
