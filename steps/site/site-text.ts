import { defineStep, z, type StepContext, type XmlDocument } from '../../engine/public.js';
import {
  prepareText,
  profileFor,
  profileOption,
  viewOption as textViewOption,
  type Profile,
  type ViewSettings,
} from '../../tei/index.js';
import { withCorpusHeaders } from '../prepare/witnesses/corpus.js';

/** The reading text, unless the parameter `view` or the profile asks for another. */
export const READING_TEXT: ViewSettings = { view: 'diplomatic', lines: 'joined', edits: 'applied' };

export const prepareReadingText = defineStep({
  name: 'prepare-reading-text',
  description: "Prepares a transcript for the site's reading text",
  internal: true,
  inputs: { source: { contentTypes: 'xml' } },
  outputs: { result: 'xml' },
  options: z.object({ profile: profileOption, view: textViewOption }),
  async run({ source }, { view, ...options }, context) {
    const text = withCorpusHeaders(source);
    const profile = await profileFor(context, options.profile, text);
    return { result: prepareText(text, { profile, view, usual: READING_TEXT }, context) };
  },
});

export const prepareInlineApparatus = defineStep({
  name: 'prepare-inline-apparatus',
  description: "Prepares the result of mark-changes for the site's inline apparatus",
  internal: true,
  inputs: { source: { contentTypes: 'xml' } },
  outputs: { result: 'xml' },
  options: z.object({ profile: profileOption }),
  async run({ source }, options, context) {
    const text = withCorpusHeaders(source);
    const profile = await profileFor(context, options.profile, text);
    return { result: ensurePrepared(text, profile, withoutWarnings(context)) };
  },
});

type PrepareContext = Pick<StepContext, 'kindOf' | 'readXml' | 'warn'>;

/** Prepares a text whose edits other steps have carried out or shown. One that is prepared stays as it is. */
export function ensurePrepared(source: XmlDocument, profile: Profile, context: PrepareContext): XmlDocument {
  return prepareText(source, { profile, view: 'diplomatic', lines: 'joined', edits: 'settled' }, context);
}

/** For a second reading of a text, which would only repeat what the first has reported. */
export function withoutWarnings(context: PrepareContext): PrepareContext {
  return {
    kindOf: (uri) => context.kindOf(uri),
    readXml: (uri) => context.readXml(uri),
    warn: () => undefined,
  };
}
