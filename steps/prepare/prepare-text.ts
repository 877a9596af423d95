import { defineStep, z, type StepContext, type XmlDocument } from '../../engine/public.js';
import {
  includeTei,
  plainText,
  prepareText,
  profileFor,
  profileOption,
  viewOption,
} from '../../tei/index.js';

const options = z.object({ profile: profileOption, view: viewOption });

export const prepareTextStep = defineStep({
  name: 'prepare-text',
  description: 'TEI in which every editorial question is settled for a view, by default the normalised one',
  inputs: { source: 'xml' },
  outputs: { result: 'xml' },
  options,
  run: async ({ source }, settings, context) => ({ result: await prepared(source, settings, context) }),
});

export const plainTextStep = defineStep({
  name: 'plain-text',
  description: 'The words of a text, one block a line, without notes and without generated signs',
  inputs: { source: 'xml' },
  outputs: { result: 'text' },
  options,
  async run({ source }, settings, context) {
    const text = plainText(await prepared(source, settings, context));
    return { result: text && `${text}\n` };
  },
});

async function prepared(
  source: XmlDocument,
  settings: z.output<typeof options>,
  context: StepContext,
): Promise<XmlDocument> {
  const whole = await includeTei(source, context, { onUnreachable: (problem) => context.warn(problem) });
  const profile = await profileFor(context, settings.profile, whole);
  return prepareText(whole, { profile, view: settings.view }, context);
}
