import { defineStep, Document, option, z, type QName } from '../../engine/public.js';
import { atomic, stringOf, type Item } from '../toolkit.js';
import { printLongTextInParts } from './long-texts.js';
import { printName } from './prepare/markup.js';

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
    const render = async (document: Document, initialMode?: QName): Promise<string> => {
      const { result } = await context.transform({
        stylesheet,
        sources: [document],
        parameters,
        initialMode,
      });
      return result.map((each) => each.text).join('');
    };
    const rest = await printLongTextInParts(source.tree, (part) =>
      render(Document.xml(part), printName('part')),
    );
    return { result: await render(rest === source.tree ? source : Document.xml(rest)) };
  },
});

function asString(item: Item): Item {
  const text = stringOf(item) ?? '';
  if (item.kind === 'atomic' && item.type === 'boolean')
    return atomic('string', text === 'true' ? 'yes' : 'no');
  return atomic('string', text);
}
