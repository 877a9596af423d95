import {
  attributeOf,
  defineStep,
  descendants,
  rootElement,
  textOf,
  withAttribute,
  z,
} from '../../engine/public.js';
import { isTei } from '../../tei/index.js';
import { editAt, requireTei } from './skeleton.js';

/** Scripts that editions mostly use for one language. The Latin script tells nothing. */
const LANGUAGES = Object.entries({
  ar: /\p{sc=Arabic}/u,
  cop: /\p{sc=Coptic}/u,
  grc: /\p{sc=Greek}/u,
  he: /\p{sc=Hebrew}/u,
  syr: /\p{sc=Syriac}/u,
});

const SAMPLE_LENGTH = 10_000;

export const declareLanguage = defineStep({
  name: 'declare-language',
  description: 'Gives the text its xml:lang',
  inputs: { source: 'xml' },
  outputs: { result: 'xml' },
  options: z.object({
    language: z
      .string()
      .regex(/^[a-z]{2,8}(-[a-z0-9]{1,8})*$/i, 'write a language tag such as la, fro or ar')
      .optional()
      .describe('A language tag; by default the one that is there, or else the one that the script suggests'),
    otherwise: z.string().optional().describe('The tag for a text whose script suggests no language'),
  }),
  run({ source }, { language, otherwise }) {
    const document = requireTei(source);
    const root = rootElement(document);
    if (!isTei(root, 'TEI')) return { result: document };
    const result = editAt(document, ['text'], (text) => {
      const isDeclared = [root, text].some((each) => attributeOf(each, 'xml:lang'));
      if (language === undefined && isDeclared) return text;
      const [body = text] = descendants(text, 'body');
      return withAttribute(text, 'xml:lang', language ?? guessLanguage(textOf(body)) ?? otherwise);
    });
    return { result };
  },
});

function guessLanguage(text: string): string | undefined {
  const letters = text.slice(0, SAMPLE_LENGTH).match(/\p{L}/gu) ?? [];
  const prevails = (script: RegExp): boolean =>
    letters.filter((letter) => script.test(letter)).length * 2 > letters.length;
  return LANGUAGES.find(([, script]) => prevails(script))?.[0];
}
