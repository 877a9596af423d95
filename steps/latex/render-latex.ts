import { atomic, defineStep, option, stringOf, z, type Item } from '../../engine/index.js';

export const renderLatex = defineStep({
  name: 'render-latex',
  description: "Runs a package's stylesheet, and passes it parameters the way that packages expect them",
  costly: true,
  inputs: { source: { contentTypes: 'xml' }, stylesheet: { contentTypes: 'xml' } },
  outputs: { result: 'text' },
  options: z.object({
    parameters: option.parameters().describe('An empty one keeps its default; a switch becomes yes or no'),
  }),
  async run({ source, stylesheet }, options, context) {
    const given = [...options.parameters].filter(([, value]) => value.length > 0);
    const parameters = new Map(given.map(([name, value]) => [name, value.map(asString)]));
    const { result } = await context.transform({ stylesheet, sources: [source], parameters });
    return { result: result.map((document) => document.text).join('') };
  },
});

function asString(item: Item): Item {
  const text = stringOf(item) ?? '';
  if (item.kind === 'atomic' && item.type === 'boolean')
    return atomic('string', text === 'true' ? 'yes' : 'no');
  return atomic('string', text);
}
