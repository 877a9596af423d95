import MarkdownIt from 'markdown-it';
import {
  DEFAULT_CONTENT_TYPES,
  defineStep,
  NS,
  option,
  parseDocument,
  truthOf,
  z,
} from '../../../engine/index.js';

export const markdownToHtml = defineStep({
  name: 'markdown-to-html',
  namespace: NS.p,
  description: 'Turns CommonMark, with tables and strikethrough, into an HTML document',
  inputs: { source: { contentTypes: 'text' } },
  outputs: { result: { contentTypes: 'html' } },
  options: z.object({
    parameters: option.parameters().describe('html (true by default), breaks and typographer'),
  }),
  run({ source }, { parameters }) {
    const flag = (name: string, fallback = false): boolean => {
      const value = parameters.get(name);
      return value ? truthOf(value) === true : fallback;
    };
    const markdown = new MarkdownIt({
      html: flag('html', true),
      breaks: flag('breaks'),
      typographer: flag('typographer'),
    });
    const html = `<body>${markdown.render(source.text)}`;
    return { result: parseDocument(html, { contentType: DEFAULT_CONTENT_TYPES.html }) };
  },
});
